import { readExecution, USE_OUTCOME_OF } from "../inputs/execution";
import type { Check } from "./matcher";
import { describeEnding } from "./transaction/ending";
import { refuseRead } from "./transaction/subject";

/**
 * Asserts that a transaction was mined and succeeded. The subject is from `await outcomeOf(…)`, or is a receipt.
 * @example expect(outcome).succeed()
 */
export function succeed(): Check {
  return (subject) => {
    const execution = readExecution(subject);
    refuseRead(execution);
    return {
      holds: execution.ending.status === "success",
      expectation: (to) => `${execution.noun} ${to} succeed`,
      whyNot: () => describeEnding(execution),
      whyItHolds: () => describeEnding(execution),
    };
  };
}
succeed.promiseAdvice = USE_OUTCOME_OF;
succeed.marksItsNot = true;
