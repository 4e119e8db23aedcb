import { bytesToHex, hexToBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Codec } from "./codec";

/** The codec for browsers, which have no `Buffer`. */
export const portableCodec: Codec = {
  // noble throws on text that is not hex, which is far slower than this test.
  fromDigits: (digits) => (/[^0-9a-f]/i.test(digits) ? undefined : hexToBytes(digits)),
  toDigits: bytesToHex,
  fromText: utf8ToBytes,
  textSize: (text) => utf8ToBytes(text).length,
  toText(bytes) {
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    // Browsers refuse to decode shared memory.
    const copy = new Uint8Array(bytes);
    try {
      return decoder.decode(copy);
    } catch {
      return undefined;
    }
  },
  // noble's `concatBytes` takes the parts as arguments, so a long list would overflow the stack.
  concat(parts) {
    const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
    let offset = 0;
    for (const part of parts) {
      whole.set(part, offset);
      offset += part.length;
    }
    return whole;
  },
  equal: (left, right) => left.length === right.length && left.every((byte, index) => byte === right[index]),
};
