// Explains `above`, `below`, `least`, `most`, `within` and `closeTo`: how far the subject is from where it should be.
import { magnitudeOf } from "../../core/integer";
import { refuseTransaction } from "../../inputs/return-value";
import { powerOfTenHints } from "../../report/amount";
import { isAccount } from "../../report/secrets";
import { showInteger } from "../../report/show";
import { capitalised } from "../../report/text";
import type { FailedComparison } from "./comparison";
import { integerOf } from "./forms";

const HOLDS = {
  above: (value: bigint, limit: bigint) => value > limit,
  least: (value: bigint, limit: bigint) => value >= limit,
  below: (value: bigint, limit: bigint) => value < limit,
  most: (value: bigint, limit: bigint) => value <= limit,
  within: (value: bigint, low: bigint, high: bigint) => low <= value && value <= high,
  closeTo: (value: bigint, target: bigint, delta: bigint) => magnitudeOf(value - target) <= delta,
};

export type BoundKind = keyof typeof HOLDS;

/** "The subject is 5 more than the limit" */
function distance(value: bigint, other: bigint, role: string): string {
  if (value === other) return `The subject is equal to ${role}`;
  return `The subject is ${showInteger(magnitudeOf(value - other))} ${value > other ? "more" : "less"} than ${role}`;
}

const hints = (value: bigint, other: bigint): string[] => powerOfTenHints(value, other).map(capitalised);

function explainWithin(value: bigint, low: bigint, high: bigint): string[] {
  if (low > high) return ["The lower bound is above the upper bound, so no value is within them."];
  const [bound, role] = value < low ? [low, "the lower bound"] : [high, "the upper bound"];
  return [`${distance(value, bound, role)}.`, ...hints(value, bound)];
}

function explainCloseTo(value: bigint, target: bigint, delta: bigint): string[] {
  const outside = showInteger(magnitudeOf(value - target) - delta);
  return [
    `${distance(value, target, "expected")}, which is ${outside} outside the tolerance of ${showInteger(delta)}.`,
    ...hints(value, target),
  ];
}

export function explainBounds({ subject, operands, flags }: FailedComparison, kind: BoundKind): string[] {
  refuseTransaction(subject, "the subject");
  const values = [subject, ...operands];
  const integers = values.map(integerOf);
  if (!integers.every((integer) => integer !== undefined) || values.some(isAccount)) return [];
  const [value, first, second] = integers;
  // In these two cases Chai has refused a type, and its own text says so. Hardhat reads a string only beside a bigint.
  const hasText = values.some((one) => typeof one === "string");
  if (hasText && values.every((one) => typeof one === "string" || typeof one === "number")) return [];
  if (HOLDS[kind](value, first, second) !== Boolean(flags.negate)) return [];

  if (kind === "within") return flags.negate ? [] : explainWithin(value, first, second);
  if (kind === "closeTo") {
    return flags.negate ? [`${distance(value, first, "that value")}.`] : explainCloseTo(value, first, second);
  }
  return [`${distance(value, first, "the limit")}.`, ...hints(value, first)];
}
