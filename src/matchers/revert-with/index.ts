import type { ErrorName, OptionalAfterRejects, Source } from "../../../types/sources";
import type { ErrorArguments } from "../../../types/transactions";
import { type Execution, readExecution, USE_OUTCOME_OF } from "../../inputs/execution";
import { attempt, Misuse } from "../../inputs/misuse";
import { excerpt } from "../../report/text";
import type { Check } from "../matcher";
import { describeEnding } from "../transaction/ending";
import { KnownErrors } from "../transaction/known-errors";
import { type Expectation, expectError, expectRevert, type Revert } from "./expectation";

/** Says so if the expected revert is an argument of the actual one, as when a multicall wraps the error of a call. */
function describeWrapping(data: Uint8Array, expectation: Expectation, { error }: Execution): string[] | undefined {
  const isExpected = (inner: Uint8Array): boolean =>
    inner.length > 0 && attempt(() => expectation.mismatch(inner) === undefined) === true;
  const wrappers = new KnownErrors(expectation.sources, error).wrappersOf(data, isExpected);
  if (!wrappers) return undefined;
  const names = wrappers.map(({ name }) => excerpt(name)).reverse();
  return [`The expected error is inside ${names.join(", inside ")}. Only the outermost error is checked.`];
}

/**
 * Asserts a revert with a reason (its whole text, or a `RegExp`), with `{ panic }`, or with exactly `{ data }`.
 * @example expect(refusal).revertWith({ panic: 0x11 })
 */
export function revertWith(expected: Revert): Check;
/**
 * Asserts a revert with a custom error, with all its arguments by position or some by name.
 * @example expect(shortfall).revertWith(token, "Short", { needs: 5 })
 */
export function revertWith<S extends Source, Name extends ErrorName<S> = ErrorName<S>, Given = unknown>(
  source: S,
  name: Name | OptionalAfterRejects<S>,
  args?: ErrorArguments<S, Name, Given>,
): Check;
export function revertWith(first: unknown, name?: unknown, args?: unknown): Check {
  const expectation = name === undefined && args === undefined ? expectRevert(first) : expectError(first, name, args);
  return (subject) => {
    const execution = readExecution(subject, "bytes");
    const { noun, ending } = execution;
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
  };
}
revertWith.promiseAdvice = USE_OUTCOME_OF;
revertWith.needsOwnNot = true;
