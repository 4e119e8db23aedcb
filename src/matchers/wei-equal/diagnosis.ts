// An amount that was read in another unit than it was written in.
import { parseAmount } from "../../core/amount";
import { magnitudeOf } from "../../core/integer";
import { powerOfTenHints } from "../../report/amount";
import { ifMeant } from "../../report/message";
import { showInteger } from "../../report/show";
import { capitalised, quote } from "../../report/text";

export interface Side {
  readonly given: unknown;
  readonly amount: bigint;
}

type IsNear = (left: bigint, right: bigint) => boolean;

function etherHints({ given }: Side, role: string, other: Side, isNear: IsNear): string[] {
  const asEther = typeof given === "string" && parseAmount(`${given} ether`);
  if (typeof asEther !== "bigint" || !isNear(asEther, other.amount)) return [];
  return [
    `The ${role} has no unit, so it was read as wei. As ether, which formatEther gives, it would match.`,
    ifMeant(`write ${quote(`${given} ether`)}`),
  ];
}

function tokenHints(received: Side, expected: Side, unit: bigint, isNear: IsNear): string[] {
  const hint = (role: string, advice: string): string[] => [
    `The ${role} was read in the smallest unit. As whole tokens, it would match.`,
    ifMeant(advice),
  ];
  if (typeof received.given === "string" && isNear(received.amount * unit, expected.amount)) {
    return hint("subject", "pass it as it was before formatUnits");
  }
  const isWhole = typeof expected.given !== "string" && isNear(expected.amount * unit, received.amount);
  return isWhole ? hint("expected value", `write '${showInteger(expected.amount)}'`) : [];
}

export function diagnose(received: Side, expected: Side, tolerance: bigint, decimals: number | undefined): string[] {
  const isNear: IsNear = (left, right) => magnitudeOf(left - right) <= tolerance;
  const hints =
    decimals === undefined
      ? [
          ...etherHints(received, "subject", expected, isNear),
          ...etherHints(expected, "expected value", received, isNear),
        ]
      : tokenHints(received, expected, 10n ** BigInt(decimals), isNear);
  return [...hints, ...powerOfTenHints(received.amount, expected.amount).map(capitalised)];
}
