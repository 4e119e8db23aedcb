// Hints for an amount that was written in one unit and read in another.
import { parseAmount } from "../../core/amount";
import { magnitudeOf } from "../../core/integer";
import { powerOfTenHints } from "../../report/amount";
import { ifMeant } from "../../report/message";
import { showInteger } from "../../report/show";
import { capitalised, quote } from "../../report/text";
import type { Tolerance } from "./tolerance";

export interface Amount {
  /** As the test wrote it. */
  readonly given: unknown;
  /** In wei, or in a token's smallest unit. */
  readonly value: bigint;
}

type WouldMatch = (received: bigint, expected: bigint) => boolean;

/** The value of `"1.5"` if it were read as ether. */
function asEther({ given }: Amount): bigint | undefined {
  const wei = typeof given === "string" ? parseAmount(`${given} ether`) : undefined;
  return typeof wei === "bigint" ? wei : undefined;
}

function etherHints(received: Amount, expected: Amount, wouldMatch: WouldMatch): string[] {
  const hint = (role: string, { given }: Amount): string[] => [
    `The ${role} has no unit, so it was read as wei. As ether, which formatEther gives, it would match.`,
    ifMeant(`write ${quote(`${given} ether`)}`),
  ];
  const [receivedAsEther, expectedAsEther] = [asEther(received), asEther(expected)];
  if (receivedAsEther !== undefined && wouldMatch(receivedAsEther, expected.value)) return hint("subject", received);
  if (expectedAsEther !== undefined && wouldMatch(received.value, expectedAsEther)) {
    return hint("expected value", expected);
  }
  return [];
}

function tokenHints(received: Amount, expected: Amount, oneToken: bigint, wouldMatch: WouldMatch): string[] {
  const hint = (role: string, advice: string): string[] => [
    `The ${role} was read in the smallest unit. As whole tokens, it would match.`,
    ifMeant(advice),
  ];
  if (typeof received.given === "string" && wouldMatch(received.value * oneToken, expected.value)) {
    return hint("subject", "pass it as it was before formatUnits");
  }
  if (typeof expected.given !== "string" && wouldMatch(received.value, expected.value * oneToken)) {
    return hint("expected value", `write '${showInteger(expected.value)}'`);
  }
  return [];
}

export function diagnose(received: Amount, expected: Amount, tolerance: Tolerance, decimals?: number): string[] {
  const wouldMatch: WouldMatch = (actual, wanted) => magnitudeOf(actual - wanted) <= tolerance.around(wanted);
  const unitHints =
    decimals === undefined
      ? etherHints(received, expected, wouldMatch)
      : tokenHints(received, expected, 10n ** BigInt(decimals), wouldMatch);
  return [...unitHints, ...powerOfTenHints(received.value, expected.value).map(capitalised)];
}
