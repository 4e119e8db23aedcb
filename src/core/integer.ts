import { padLeft, WORD_SIZE } from "./bytes";
import { decodeHex, hexDigits, parseHex } from "./hex";

/** Longer decimal strings are not parsed, because that takes more than linear time. 2^256 has only 78 digits. */
export const MAX_DECIMAL_LENGTH = 1000;
export const MAX_UINT256 = 2n ** 256n - 1n;

/** The value of hex that may have a minus sign in front, as in `"-0x0c"`. */
export function fromSignedHex(text: string): bigint | undefined {
  const magnitude = parseHex(text.replace(/^-/, ""));
  if (!magnitude) return undefined;
  const value = bytesToInteger(magnitude);
  return text.startsWith("-") ? -value : value;
}

/** The value of `"-12"` or `"0x0c"`. Returns undefined for any other text. */
export function parseInteger(text: string): bigint | undefined {
  // Every receipt and block has many JSON-RPC quantities. Reading them directly is faster than going through bytes.
  if (/^0x[0-9a-f]{1,64}$/.test(text)) return BigInt(text);
  if (/^-?0x./i.test(text)) return fromSignedHex(text);
  return text.length <= MAX_DECIMAL_LENGTH && /^-?\d+$/.test(text) ? BigInt(text) : undefined;
}

/** True for a whole `number` so large that it may already have been rounded. */
export function isUnsafeInteger(value: unknown): boolean {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}

export function magnitudeOf(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bytesToInteger(bytes: Uint8Array): bigint {
  return BigInt(`0x0${hexDigits(bytes)}`);
}

/** The shortest big-endian bytes of a non-negative integer; zero is one byte. */
export function integerToBytes(value: bigint): Uint8Array {
  return decodeHex(value.toString(16));
}

/** The 32 big-endian bytes of a uint256. Throws for any other integer. */
export function integerToWord(value: bigint): Uint8Array {
  return padLeft(integerToBytes(value), WORD_SIZE);
}
