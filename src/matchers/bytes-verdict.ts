import { lengthsOf } from "../report/bytes-diff";
import { isKeyAgainstAddress } from "../report/secrets";
import { type Show, show, showRefused } from "../report/show";
import type { Verdict } from "./matcher";

interface BytesVerdict extends Omit<Verdict, "expectation"> {
  expectation(to: string, show: Show): string;
}

/**
 * The verdict of `hexEqual` or `bytesEqual`. If one side is an address and the other may be its private key, the failure
 * gives the two lengths in place of the key and the diff.
 */
export function bytesVerdict(received: Uint8Array, expected: Uint8Array, verdict: BytesVerdict): Verdict {
  const hasKey = (): boolean => isKeyAgainstAddress(received, expected);
  return {
    holds: verdict.holds,
    expectation: (to) => verdict.expectation(to, hasKey() ? showRefused : show),
    whyNot: () => (hasKey() ? [lengthsOf(received, expected)] : verdict.whyNot()),
    whyItHolds: verdict.whyItHolds,
  };
}
