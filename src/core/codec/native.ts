import type { Codec } from "./codec";

/** Bundlers put npm's `buffer` in place of Node's. It is slow, and reads "1g" as the byte 1. */
export function isNativeBuffer(candidate: typeof Buffer | undefined): candidate is typeof Buffer {
  return typeof candidate?.prototype?.hexSlice === "function" && candidate.from("1g", "hex").length === 0;
}

export function nativeCodec(Native: typeof Buffer): Codec {
  const plain = (bytes: Buffer): Uint8Array => new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wrap = (bytes: Uint8Array): Buffer => Native.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return {
    fromDigits(digits) {
      // Buffer looks only at a character's low byte, and stops at the first one that is no digit.
      if (Native.byteLength(digits) !== digits.length) return undefined;
      const bytes = Native.from(digits, "hex");
      return 2 * bytes.length === digits.length ? plain(bytes) : undefined;
    },
    toDigits: (bytes) => wrap(bytes).toString("hex"),
    fromText: (text) => plain(Native.from(text)),
    textSize: (text) => Native.byteLength(text),
    toText(bytes) {
      const text = wrap(bytes).toString();
      // U+FFFD stands for a bad sequence, unless the bytes spell that very character.
      return !text.includes("\ufffd") || Native.from(text).equals(bytes) ? text : undefined;
    },
    concat: (parts) => plain(Native.concat(parts)),
    equal: (left, right) => Native.compare(left, right) === 0,
  };
}
