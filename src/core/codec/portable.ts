import type { Codec } from "./codec";

const DIGITS = "0123456789abcdef";

/** The value of the hex digit with this character code, or -1. */
function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30; // 0 to 9
  if (code >= 0x61 && code <= 0x66) return code - 0x61 + 10; // a to f
  if (code >= 0x41 && code <= 0x46) return code - 0x41 + 10; // A to F
  return -1;
}

const fromText = (text: string): Uint8Array => new Uint8Array(new TextEncoder().encode(text).buffer);

/** The codec for browsers, which have no `Buffer`. */
export const portableCodec: Codec = {
  fromDigits(digits) {
    const bytes = new Uint8Array(digits.length / 2);
    for (let index = 0; index < bytes.length; index++) {
      const high = digitValue(digits.charCodeAt(2 * index));
      const low = digitValue(digits.charCodeAt(2 * index + 1));
      if (high < 0 || low < 0) return undefined;
      bytes[index] = 16 * high + low;
    }
    return bytes;
  },
  toDigits(bytes) {
    // Building the string with `+=` would use tens of bytes of memory for each byte.
    const codes = new Uint8Array(2 * bytes.length);
    for (let index = 0; index < bytes.length; index++) {
      codes[2 * index] = DIGITS.charCodeAt(bytes[index] >> 4);
      codes[2 * index + 1] = DIGITS.charCodeAt(bytes[index] & 15);
    }
    return new TextDecoder().decode(codes);
  },
  fromText,
  textSize: (text) => fromText(text).length,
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
  concat(parts) {
    const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
    let offset = 0;
    for (const part of parts) {
      whole.set(part, offset);
      offset += part.length;
    }
    return whole;
  },
  equal(left, right) {
    if (left.length !== right.length) return false;
    for (let index = 0; index < left.length; index++) {
      if (left[index] !== right[index]) return false;
    }
    return true;
  },
};
