import { powerOfTenBetween, UNIT_DECIMALS } from "../core/amount";
import { magnitudeOf } from "../core/integer";
import { showInteger } from "./show";

function readableUnit(magnitude: bigint): string {
  if (magnitude < 10n ** 6n || magnitude >> 256n > 0n) return "wei";
  return magnitude < 10n ** 15n ? "gwei" : "ether";
}

function shifted(amount: bigint, decimals: number): string {
  const digits = magnitudeOf(amount)
    .toString()
    .padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${amount < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}

/** An exact amount, in the unit that people would use for it. */
export function showAmount(wei: bigint): string {
  const unit = readableUnit(magnitudeOf(wei));
  return `${unit === "wei" ? showInteger(wei) : shifted(wei, UNIT_DECIMALS.get(unit) as number)} ${unit}`;
}

export function showTokens(amount: bigint, decimals: number): string {
  if (magnitudeOf(amount) >> 256n > 0n) return `${showInteger(amount)} units`;
  const tokens = shifted(amount, decimals);
  return `${tokens} token${tokens === "1" ? "" : "s"}`;
}

/** A factor of 10 or 100 is as likely a wrong number as a wrong unit. */
const MIN_POWER = 3;

/** Starts in lower case, to follow the name of a place. */
export function powerOfTenHints(received: bigint, expected: bigint): string[] {
  const up = powerOfTenBetween(received, expected);
  const power = up ?? powerOfTenBetween(expected, received) ?? 0;
  const [larger, smaller] = up === undefined ? ["expected value", "subject"] : ["subject", "expected value"];
  return power < MIN_POWER
    ? []
    : [`the ${larger} is exactly 10^${power} times the ${smaller}, as if the two had different decimals.`];
}
