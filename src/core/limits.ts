import { isByteArray, utf8Length } from "./bytes";
import { digitCount, isHex } from "./hex";

export const MAX_MIB = 32;
export const MAX_BYTES = MAX_MIB * 1024 * 1024;
export const MAX_DEPTH = 64;

/** Too long even as hex, which is the most compact reading of a string. */
export function isOverlong(text: string): boolean {
  return digitCount(text) > 2 * MAX_BYTES;
}

/** How many bytes a string (as text), a byte array or a `bigint` stands for. */
export function dataSize(value: unknown): number {
  if (typeof value === "string") return utf8Length(value);
  if (typeof value === "bigint") return value.toString(16).length / 2;
  return isByteArray(value) ? value.length : 0;
}

/** For a value that no reader has decoded. Hex counts as its bytes. */
export function isOversize(value: unknown): boolean {
  if (typeof value !== "string") return dataSize(value) > MAX_BYTES;
  // A UTF-16 unit is at most three bytes, so most strings need no scan.
  if (value.length * 3 <= MAX_BYTES) return false;
  return isOverlong(value) || (dataSize(value) > MAX_BYTES && !isHex(value));
}
