import { Buffer } from "node:buffer";
import { isByteArray } from "./bytes";
import { digitCount, isHex } from "./hex";

export const MAX_MIB = 32;
export const MAX_BYTES = MAX_MIB * 1024 * 1024;
export const MAX_DEPTH = 64;

/** How many bytes a string, byte array or `bigint` stands for: hex counts as its bytes, and text as UTF-8. */
export function dataSize(value: unknown): number {
  if (typeof value === "string") return isHex(value) ? digitCount(value) / 2 : Buffer.byteLength(value);
  if (typeof value === "bigint") return value.toString(16).length / 2;
  return isByteArray(value) ? value.length : 0;
}

export function isOversize(value: unknown): boolean {
  // A UTF-16 unit is at most three bytes, so most strings need no scan.
  if (typeof value === "string" && value.length * 3 <= MAX_BYTES) return false;
  // Nor does one that is too long even as hex.
  if (typeof value === "string" && digitCount(value) > 2 * MAX_BYTES) return true;
  return dataSize(value) > MAX_BYTES;
}
