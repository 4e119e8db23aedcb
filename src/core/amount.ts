import { MAX_DECIMAL_LENGTH, magnitudeOf, parseInteger } from "./integer";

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

export type AmountFault = "tooLong" | "malformed" | "unknownUnit" | "anyUnit" | "fraction";

const AMOUNT = /^(-?)(\d*)(?:\.(\d+))?(?: ?([a-z]+))?$/i;

/**
 * The smallest units in `"1000"`, `"0x3e8"` or `"1.5 ether"`, found with no floating point. A token's
 * amount has no unit, and a decimal string of it is shifted by its decimals.
 */
export function parseAmount(text: string, tokenDecimals?: number): bigint | AmountFault {
  const integer = tokenDecimals && !/^-?0x/i.test(text) ? undefined : parseInteger(text);
  if (integer !== undefined) return integer;
  if (text.length > MAX_DECIMAL_LENGTH) return "tooLong";
  const [, sign, whole = "", fraction = "", unit] = AMOUNT.exec(text) ?? [];
  if (whole + fraction === "" || /^0x/i.test(whole + unit)) return "malformed";
  if (unit && tokenDecimals !== undefined) return "anyUnit";
  const decimals = unit ? UNIT_DECIMALS.get(unit.toLowerCase()) : (tokenDecimals ?? 0);
  if (decimals === undefined) return "unknownUnit";
  if (/[1-9]/.test(fraction.slice(decimals))) return "fraction";
  return BigInt(`${sign}0${whole}${fraction.slice(0, decimals).padEnd(decimals, "0")}`);
}

/** The n for which `larger` is exactly `smaller` × 10^n. */
export function powerOfTenBetween(larger: bigint, smaller: bigint): number | undefined {
  if (smaller === 0n || magnitudeOf(larger) >> 512n > 0n || larger % smaller !== 0n) return undefined;
  return /^1(0*)$/.exec(`${larger / smaller}`)?.[1].length;
}
