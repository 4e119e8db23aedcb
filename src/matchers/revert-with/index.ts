import { readExecution, USE_OUTCOME_OF } from "../../inputs/execution";
import { Misuse } from "../../inputs/misuse";
import type { Matcher } from "../matcher";
import { describeEnding } from "../transaction/ending";
import { readExpectation } from "./expectation";

export const revertWith: Matcher = {
  arity: 3,
  promiseAdvice: USE_OUTCOME_OF,
  check(subject, args) {
    const { noun, ending } = readExecution(subject, "bytes");
    const expectation = readExpectation(args);
    const data = ending.status === "reverted" ? ending.data : undefined;
    if (ending.status === "failed" || (ending.status === "reverted" && !data)) {
      throw new Misuse(`the revert data of ${noun} is unknown`, describeEnding(ending));
    }
    const mismatch = data && expectation.mismatch(data);
    const happened = (): string[] => describeEnding(ending, expectation.errors?.());
    return {
      holds: data !== undefined && !mismatch,
      expectation: (to) =>
        `${noun} ${to} ${noun === "the revert data" ? "be a revert" : "revert"} with ${expectation.wanted()}`,
      whyNot: () => [...happened(), ...(mismatch?.() ?? [])],
      whyItHolds: happened,
    };
  },
};
