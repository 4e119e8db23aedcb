import { asBuffer, isByteArray, localView } from "./bytes";

export type Hex = `0x${string}`;

const NOT_A_DIGIT = 16;
// A table, because a character class mispredicts its branches on every other digit of real data.
const DIGIT_VALUES = new Uint8Array(128).fill(NOT_A_DIGIT);
for (const digit of "0123456789abcdefABCDEF") DIGIT_VALUES[digit.charCodeAt(0)] = Number.parseInt(digit, 16);

function digitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  return code < DIGIT_VALUES.length ? DIGIT_VALUES[code] : NOT_A_DIGIT;
}

export function prefixLength(text: string): number {
  return text[0] === "0" && (text[1] === "x" || text[1] === "X") ? 2 : 0;
}

export function digitCount(text: string): number {
  return text.length - prefixLength(text);
}

/** The index of the first character after the prefix that is no hex digit; -1 if there is none. */
export function strayIndex(text: string): number {
  for (let index = prefixLength(text); index < text.length; index++) {
    if (digitAt(text, index) === NOT_A_DIGIT) return index;
  }
  return -1;
}

/** Digits in any case, with `0x`, `0X` or no prefix. `"0x"` is hex and `""` is not. */
export function isHex(value: unknown): value is string {
  return typeof value === "string" && value !== "" && strayIndex(value) === -1;
}

/** Hex with its lower-case `0x`. */
export function isPrefixedHex(value: unknown): value is Hex {
  return typeof value === "string" && value.startsWith("0x") && isHex(value);
}

/** Decodes text that `isHex` accepts. An odd digit count is read as a number is: with a zero in front. */
export function decodeHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(digitCount(hex) / 2));
  let position = prefixLength(hex);
  let index = 0;
  if (hex.length % 2 === 1) bytes[index++] = digitAt(hex, position++);
  for (; index < bytes.length; position += 2) {
    bytes[index++] = (digitAt(hex, position) << 4) | digitAt(hex, position + 1);
  }
  return bytes;
}

/** The bytes of a byte array, or of hex with an even number of digits. */
export function toBytes(value: unknown): Uint8Array | undefined {
  if (isByteArray(value)) return localView(value);
  return isHex(value) && value.length % 2 === 0 ? decodeHex(value) : undefined;
}

export function hexDigits(bytes: Uint8Array): string {
  return asBuffer(bytes).toString("hex");
}

export function toHex(bytes: Uint8Array): Hex {
  return `0x${hexDigits(bytes)}`;
}
