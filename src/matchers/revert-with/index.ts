// revertWith: a transaction or a call reverted with a given reason, panic, custom error or exact data.
import { type Execution, readExecution, USE_OUTCOME_OF } from "../../inputs/execution";
import { attempt, Misuse } from "../../inputs/misuse";
import { excerpt } from "../../report/text";
import type { Matcher } from "../matcher";
import { describeEnding } from "../transaction/ending";
import { KnownErrors } from "../transaction/known-errors";
import { type Expectation, readExpectation } from "./expectation";

/** Says so if the expected revert is an argument of the actual one, as when a multicall wraps the error of a call. */
function describeWrapping(data: Uint8Array, expectation: Expectation, { error }: Execution): string[] | undefined {
  const isExpected = (inner: Uint8Array): boolean =>
    inner.length > 0 && attempt(() => expectation.mismatch(inner) === undefined) === true;
  const wrappers = new KnownErrors(expectation.sources, error).wrappersOf(data, isExpected);
  if (!wrappers) return undefined;
  const names = wrappers.map(({ name }) => excerpt(name)).reverse();
  return [`The expected error is inside ${names.join(", inside ")}. Only the outermost error is checked.`];
}

export const revertWith: Matcher = {
  arity: 3,
  promiseAdvice: USE_OUTCOME_OF,
  check(subject, args) {
    const execution = readExecution(subject, "bytes");
    const { noun, ending } = execution;
    const expectation = readExpectation(args);
    const whatHappened = (): string[] => describeEnding(execution, expectation.sources);

    const data = ending.status === "reverted" ? ending.data : undefined;
    if (ending.status === "failed" || (ending.status === "reverted" && !data)) {
      throw new Misuse(`the revert data of ${noun} is unknown`, whatHappened());
    }
    const mismatch = data && expectation.mismatch(data);
    return {
      holds: data !== undefined && !mismatch,
      expectation: (to) =>
        `${noun} ${to} ${noun === "the revert data" ? "be a revert" : "revert"} with ${expectation.wanted()}`,
      whyNot() {
        if (!data || !mismatch) return whatHappened();
        return [...whatHappened(), ...(describeWrapping(data, expectation, execution) ?? mismatch())];
      },
      whyItHolds: whatHappened,
    };
  },
};
