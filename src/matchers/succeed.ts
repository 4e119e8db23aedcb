// succeed: a transaction or a user operation was mined and did not fail.
import { readExecution, USE_OUTCOME_OF } from "../inputs/execution";
import type { Matcher } from "./matcher";
import { describeEnding } from "./transaction/ending";
import { refuseRead } from "./transaction/subject";

export const succeed: Matcher = {
  arity: 0,
  promiseAdvice: USE_OUTCOME_OF,
  check(subject) {
    const execution = readExecution(subject);
    refuseRead(execution);
    return {
      holds: execution.ending.status === "success",
      expectation: (to) => `${execution.noun} ${to} succeed`,
      whyNot: () => describeEnding(execution),
      whyItHolds: () => describeEnding(execution),
    };
  },
};
