// Judges one call on one outcome. Nothing here needs Chai.
import type { Outcome } from "../../../types/transactions";
import { isObject } from "../../core/objects";
import { isMisuse } from "../../inputs/misuse";
import type { Verdict } from "../../matchers/matcher";
import { type CallSite, framesOf } from "../chai-assertion";
import { createJudge, type Failure, misuseFailure } from "../judge";
import { fitAdvice } from "./advice";
import { HARDHAT_DIALECT } from "./calls";

/** Does the reading that needs a node or an `await`, and gives the rest of the check. */
export type AsyncCheck = (outcome: Outcome) => Promise<() => Verdict>;

interface Call {
  readonly name: string;
  readonly isNegated: boolean;
}

const withFittingAdvice =
  (name: string, failure: Failure): Failure =>
  (style) =>
    fitAdvice(failure(style), name);

export const misuseOfCall = (name: string, thrown: unknown): Failure =>
  withFittingAdvice(name, misuseFailure(name, thrown));

/** Applies `.not` to the verdict of `check`, and words its failure or its misuse as for any matcher of the table. */
export function judgeCall({ name, isNegated }: Call, outcome: Outcome, check: () => Verdict): Failure | undefined {
  const failure = createJudge(() => check, name, HARDHAT_DIALECT)(outcome, [], isNegated);
  return failure && withFittingAdvice(name, failure);
}

/** The stack of an error of the client or the node may not reach the test. */
function addTestLine(error: unknown, site: CallSite): void {
  const [frame] = framesOf(site);
  if (!frame || !isObject(error) || typeof error.stack !== "string" || error.stack.includes(frame)) return;
  Reflect.set(error, "stack", `${error.stack}\n${frame}`);
}

/** Gives nothing if the call passes. Rejects with any error that is neither a revert nor a misuse. */
export async function judgeCallLater(
  call: Call,
  pending: Outcome | Promise<Outcome>,
  check: AsyncCheck,
  site: CallSite,
): Promise<Failure | undefined> {
  try {
    const outcome = await pending;
    return judgeCall(call, outcome, await check(outcome));
  } catch (thrown) {
    if (isMisuse(thrown)) return misuseOfCall(call.name, thrown);
    addTestLine(thrown, site);
    throw thrown;
  }
}
