// Chai keeps a `.not` for the rest of a chain. So `.not.to.succeed.and.to.revertWith("wrong")` would mean "does not
// revert with 'wrong'", and pass. The functions here make that chain a misuse.
import type { Matcher } from "../matchers/matcher";
import { composeMessage } from "../report/message";
import type { Failure } from "./judge";

/**
 * Replaces `true` in Chai's `negate` flag, once a matcher has used the `.not`. Chai only asks if the flag is truthy,
 * and a further `.not` sets it to `true` again. That tells a matcher's own `.not` from an inherited one.
 */
export const INHERITED_NOT = "inherited";

export interface NegationFlags {
  negate?: unknown;
  followsMarkedNot?: boolean;
}

export const SPLIT_THE_CHAIN = "Chai keeps a .not for the rest of a chain. Write two assertions, or repeat the .not.";

/** Call this after `matcher` has passed. */
export function noteNegation(flags: NegationFlags, matcher: Matcher): void {
  if (flags.negate && matcher.marksItsNot) flags.followsMarkedNot = true;
  if (flags.followsMarkedNot) flags.negate = INHERITED_NOT;
}

/** The failure for a matcher that needs a `.not` of its own, and has only that of an earlier one. */
export function inheritedNotFailure(negate: unknown, matcher: Matcher, name: string): Failure | undefined {
  if (negate !== INHERITED_NOT || !matcher.needsOwnNot) return undefined;
  return () =>
    composeMessage([
      `Cannot check ${name}: the .not earlier in the chain would negate it too`,
      SPLIT_THE_CHAIN,
      `${name} alone already checks that the transaction failed.`,
    ]);
}
