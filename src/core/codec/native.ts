import type { Codec } from "./codec";

/** False for npm's `buffer`, which bundlers put in place of Node's. That polyfill is slow, and reads "1g" as the byte 1. */
export function isNativeBuffer(candidate: typeof Buffer | undefined): candidate is typeof Buffer {
  return typeof candidate?.prototype?.hexSlice === "function" && candidate.from("1g", "hex").length === 0;
}

export function nativeCodec(Native: typeof Buffer): Codec {
  const toPlainArray = (bytes: Buffer): Uint8Array => new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const toBuffer = (bytes: Uint8Array): Buffer => Native.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return {
    fromDigits(digits) {
      // Buffer looks only at a character's low byte, so it would read U+0131 as the digit 1. Only ASCII may go on.
      if (Native.byteLength(digits) !== digits.length) return undefined;
      const bytes = Native.from(digits, "hex");
      // Buffer stops without an error at the first character that is not a digit.
      return 2 * bytes.length === digits.length ? toPlainArray(bytes) : undefined;
    },
    toDigits: (bytes) => toBuffer(bytes).toString("hex"),
    fromText: (text) => toPlainArray(Native.from(text)),
    textSize: (text) => Native.byteLength(text),
    toText(bytes) {
      const text = toBuffer(bytes).toString();
      // Buffer decodes invalid UTF-8 as U+FFFD. If the bytes really encode that character, they survive a round trip.
      return !text.includes("\ufffd") || Native.from(text).equals(bytes) ? text : undefined;
    },
    concat: (parts) => toPlainArray(Native.concat(parts)),
    equal: (left, right) => Native.compare(left, right) === 0,
  };
}
