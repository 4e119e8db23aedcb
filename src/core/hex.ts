import { isByteArray, localView } from "./bytes";
import { codec } from "./codec";

export type Hex = `0x${string}`;

/** 2 if the text starts with `0x` or `0X`, and otherwise 0. */
export function prefixLength(text: string): number {
  return text[0] === "0" && (text[1] === "x" || text[1] === "X") ? 2 : 0;
}

export function digitCount(text: string): number {
  return text.length - prefixLength(text);
}

/**
 * Decodes hex, or returns undefined. This defines hex for the whole package: digits in any case, after `0x`, `0X` or no
 * prefix. `"0x"` is hex and `""` is not. An odd number of digits gets a zero in front, so `0xabc` is `0x0abc`.
 */
export function parseHex(text: string): Uint8Array | undefined {
  if (text === "") return undefined;
  const digits = text.slice(prefixLength(text));
  return codec.fromDigits(digits.length % 2 === 0 ? digits : `0${digits}`);
}

export function isHex(value: unknown): value is string {
  return typeof value === "string" && parseHex(value) !== undefined;
}

/** True for hex that starts with a lower-case `0x`. */
export function isPrefixedHex(value: unknown): value is Hex {
  return typeof value === "string" && value.startsWith("0x") && isHex(value);
}

/** Decodes text that is known to be hex. */
export function decodeHex(hex: string): Uint8Array {
  return parseHex(hex) as Uint8Array;
}

/** The bytes of a byte array, or of hex with an even number of digits. Returns undefined for any other value. */
export function toBytes(value: unknown): Uint8Array | undefined {
  if (isByteArray(value)) return localView(value);
  return typeof value === "string" && value.length % 2 === 0 ? parseHex(value) : undefined;
}

/** Lower-case hex with no prefix. */
export function hexDigits(bytes: Uint8Array): string {
  return codec.toDigits(bytes);
}

export function toHex(bytes: Uint8Array): Hex {
  return `0x${hexDigits(bytes)}`;
}
