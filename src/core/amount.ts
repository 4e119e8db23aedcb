import { MAX_DECIMAL_LENGTH, parseInteger } from "./integer";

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

export type AmountFault = "tooLong" | "malformed" | "unknownUnit" | "fractionOfWei";

const AMOUNT = /^(-?)(\d*)(?:\.(\d+))?(?: ?([a-z]+))?$/i;

/** The wei in `"1000"`, `"0x3e8"` or `"1.5 ether"`, found with no floating point. */
export function parseAmount(text: string): bigint | AmountFault {
  const integer = parseInteger(text);
  if (integer !== undefined) return integer;
  if (text.length > MAX_DECIMAL_LENGTH) return "tooLong";
  const [, sign, whole = "", fraction = "", unit = "wei"] = AMOUNT.exec(text) ?? [];
  if (whole + fraction === "" || /^x/i.test(unit)) return "malformed";
  const decimals = UNIT_DECIMALS.get(unit.toLowerCase());
  if (decimals === undefined) return "unknownUnit";
  if (/[1-9]/.test(fraction.slice(decimals))) return "fractionOfWei";
  return BigInt(`${sign}0${whole}${fraction.slice(0, decimals).padEnd(decimals, "0")}`);
}
