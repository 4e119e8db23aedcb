import { formatUnits, powerOfTenBetween, UNIT_DECIMALS } from "../core/amount";
import { magnitudeOf } from "../core/integer";
import { showInteger } from "./show";

/** No amount on a chain is this large. Such a number is shown in hex, and shortened. */
const isPastUint256 = (amount: bigint): boolean => magnitudeOf(amount) >> 256n > 0n;

/** An exact amount, in the unit that people would use for it: wei, gwei from 0.001 gwei, and ether from 0.001 ether. */
export function showAmount(wei: bigint): string {
  const magnitude = magnitudeOf(wei);
  if (magnitude < 10n ** 6n || isPastUint256(wei)) return `${showInteger(wei)} wei`;
  const unit = magnitude < 10n ** 15n ? "gwei" : "ether";
  return `${formatUnits(wei, UNIT_DECIMALS.get(unit) as number)} ${unit}`;
}

export function showTokens(amount: bigint, decimals: number): string {
  if (isPastUint256(amount)) return `${showInteger(amount)} units`;
  const tokens = formatUnits(amount, decimals);
  return `${tokens} ${tokens === "1" ? "token" : "tokens"}`;
}

/** A factor of 10 or 100 is as likely to come from a wrong number as from a wrong unit. */
const MIN_POWER = 3;

/** The hint starts in lower case, to follow a path. */
export function powerOfTenHints(received: bigint, expected: bigint): string[] {
  const hints = (power: number | undefined, larger: string, smaller: string): string[] =>
    power !== undefined && power >= MIN_POWER
      ? [`${larger} is exactly 10^${power} times ${smaller}, as if the two had different decimals.`]
      : [];
  return [
    ...hints(powerOfTenBetween(received, expected), "the subject", "the expected value"),
    ...hints(powerOfTenBetween(expected, received), "the expected value", "the subject"),
  ];
}
