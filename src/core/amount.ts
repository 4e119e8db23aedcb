// Parses and formats amounts of ether and of tokens, and percentages.
import { format } from "ox/Value";
import { fromSignedHex, MAX_DECIMAL_LENGTH, magnitudeOf } from "./integer";

export const UNIT_DECIMALS: ReadonlyMap<string, number> = new Map([
  ["wei", 0],
  ["kwei", 3],
  ["mwei", 6],
  ["gwei", 9],
  ["szabo", 12],
  ["finney", 15],
  ["ether", 18],
  ["eth", 18],
]);

export type AmountFault =
  | "tooLong"
  | "malformed"
  | "unknownUnit"
  | "unitWithDecimals"
  | "exponentWithDecimals"
  | "exponentTooLarge"
  | "fraction";

const HEX_START = /^-?0x/i;
/** As in Solidity, an underscore may stand only between two digits. */
const HEX_SEPARATOR = /(?<=[\da-f])_(?=[\da-f])/gi;
const DECIMAL_SEPARATOR = /(?<=\d)_(?=\d)/g;
/** The sign, the whole part, the fraction, the exponent and the unit of `"-1.5e3 gwei"`. */
const DECIMAL_AMOUNT = /^(-?)(?=[\d.])(\d*)(?:\.(\d+))?(?:e(-?\d+))?(?: ?([a-z]+))?$/i;
const PERCENTAGE = /^(-?)(?=[\d.])(\d*)(?:\.(\d+))? ?%$/;

/** `digits` × 10^`power`, if that is a whole number. */
function scale(digits: bigint, power: number): bigint | "fraction" {
  if (power >= 0) return digits * 10n ** BigInt(power);
  const divisor = 10n ** BigInt(-power);
  return digits % divisor === 0n ? digits / divisor : "fraction";
}

/**
 * The number of smallest units in `"1_000"`, `"0x3e8"`, `"0.5e18"` or `"1.5 ether"`. No floating point is used.
 * With `tokenDecimals`, a decimal string is in whole tokens, and may have no unit and no exponent.
 */
export function parseAmount(text: string, tokenDecimals?: number): bigint | AmountFault {
  // ox's `Value.from` is not used, because it rounds a fraction of a wei and takes no exponent.
  if (HEX_START.test(text)) return parseHexAmount(text);
  if (text.length > MAX_DECIMAL_LENGTH) return "tooLong";
  const parts = DECIMAL_AMOUNT.exec(text.replace(DECIMAL_SEPARATOR, ""));
  if (!parts) return "malformed";

  const [, sign, whole, fraction = "", exponentText, unit] = parts;
  if (tokenDecimals !== undefined && unit) return "unitWithDecimals";
  if (tokenDecimals !== undefined && exponentText) return "exponentWithDecimals";
  const exponent = Number(exponentText ?? 0);
  if (Math.abs(exponent) > MAX_DECIMAL_LENGTH) return "exponentTooLarge";
  const decimals = unit ? UNIT_DECIMALS.get(unit.toLowerCase()) : (tokenDecimals ?? 0);
  if (decimals === undefined) return "unknownUnit";
  return scale(BigInt(sign + whole + fraction), decimals + exponent - fraction.length);
}

function parseHexAmount(text: string): bigint | "malformed" {
  // A bare "0x" is empty bytes, as a call to an address with no code returns. It is not the number zero.
  if (/x$/i.test(text)) return "malformed";
  return fromSignedHex(text.replace(HEX_SEPARATOR, "")) ?? "malformed";
}

/** True for `"1.5 ether"`, and false for `"1e18"` and `"0xbeef"`. The value must be a valid amount. */
export function hasUnit(amount: unknown): boolean {
  return typeof amount === "string" && !HEX_START.test(amount) && /[a-z]$/i.test(amount);
}

/** True for a number with a known unit, even one such as `"0.5 wei"` that is no whole amount. */
export function isAmountWithUnit(value: unknown): boolean {
  if (!hasUnit(value)) return false;
  const amount = parseAmount(value as string);
  return typeof amount === "bigint" || amount === "fraction";
}

/** 1500000 with 6 decimals is `"1.5"`. */
export function formatUnits(amount: bigint, decimals: number): string {
  return format(amount, decimals);
}

export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** `"0.5%"` is 5/1000. */
export function parsePercentage(text: string): Ratio | undefined {
  const parts = text.length > MAX_DECIMAL_LENGTH ? null : PERCENTAGE.exec(text);
  if (!parts) return undefined;
  const [, sign, whole, fraction = ""] = parts;
  return { numerator: BigInt(sign + whole + fraction), denominator: 100n * 10n ** BigInt(fraction.length) };
}

/** No real amount is larger than this, and dividing and printing a huge number is slow. */
const MAX_COMPARED_BITS = 512n;

/** The n for which `larger` is exactly `smaller` × 10^n. */
export function powerOfTenBetween(larger: bigint, smaller: bigint): number | undefined {
  if (smaller === 0n || magnitudeOf(larger) >> MAX_COMPARED_BITS > 0n || larger % smaller !== 0n) return undefined;
  return /^1(0*)$/.exec(`${larger / smaller}`)?.[1].length;
}
