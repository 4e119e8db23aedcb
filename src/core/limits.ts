// The limits on the size and nesting of one value. Past them a check is refused, so that it cannot hang the test run.
import { isByteArray, utf8Length } from "./bytes";
import { digitCount, isHex } from "./hex";

export const MAX_MIB = 32;
export const MAX_BYTES = MAX_MIB * 1024 * 1024;
export const MAX_DEPTH = 64;

/** True if the string is past the limit even when it is read as hex, with two characters to a byte. */
export function isOverlong(text: string): boolean {
  return digitCount(text) > 2 * MAX_BYTES;
}

/** The size in bytes of a string as UTF-8, of a byte array or of a `bigint`. Any other value counts as 0. */
export function dataSize(value: unknown): number {
  if (typeof value === "string") return utf8Length(value);
  if (typeof value === "bigint") return value.toString(16).length / 2;
  return isByteArray(value) ? value.length : 0;
}

/** True if the value is past the limit. A hex string counts as the bytes that it encodes. */
export function isOversize(value: unknown): boolean {
  if (typeof value !== "string") return dataSize(value) > MAX_BYTES;
  // A UTF-16 unit takes at most three bytes in UTF-8, so a shorter string is within the limit without a scan.
  if (value.length * 3 <= MAX_BYTES) return false;
  return isOverlong(value) || (dataSize(value) > MAX_BYTES && !isHex(value));
}
