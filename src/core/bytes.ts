import { codec } from "./codec";

export const WORD_SIZE = 32;
export const SELECTOR_SIZE = 4;

// The `Symbol.toStringTag` getter of this prototype reads an internal slot, so no other object can imitate a typed array.
const TYPED_ARRAY: object = Object.getPrototypeOf(Uint8Array.prototype);

/** True for a `Uint8Array` or a `Buffer`. `instanceof` would miss those from another realm, such as a jsdom test. */
export function isByteArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && Reflect.get(TYPED_ARRAY, Symbol.toStringTag, value) === "Uint8Array";
}

/** A plain `Uint8Array` of this realm over the same memory. noble accepts no other kind. */
export function localView(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function utf8(text: string): Uint8Array {
  return codec.fromText(text);
}

export function utf8Length(text: string): number {
  return codec.textSize(text);
}

/** Decodes UTF-8, and keeps a byte-order mark. Returns undefined if the bytes are not valid UTF-8. */
export function textOf(bytes: Uint8Array): string | undefined {
  return codec.toText(bytes);
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  return codec.concat(parts);
}

/** The index of the first byte that differs or that only one side has; -1 if there is none. */
export function firstDifference(left: Uint8Array, right: Uint8Array): number {
  const longerLength = Math.max(left.length, right.length);
  for (let index = 0; index < longerLength; index++) {
    if (left[index] !== right[index]) return index;
  }
  return -1;
}

export function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return codec.equal(left, right);
}

export function leadingZeros(bytes: Uint8Array): number {
  let count = 0;
  while (bytes[count] === 0) count++;
  return count;
}

export function trailingZeros(bytes: Uint8Array): number {
  let count = 0;
  while (bytes[bytes.length - 1 - count] === 0) count++;
  return count;
}

export function isZero(bytes: Uint8Array): boolean {
  return leadingZeros(bytes) === bytes.length;
}

export function padLeft(bytes: Uint8Array, length: number): Uint8Array {
  return concatBytes([new Uint8Array(length - bytes.length), bytes]);
}

export function padRight(bytes: Uint8Array, length: number): Uint8Array {
  return concatBytes([bytes, new Uint8Array(length - bytes.length)]);
}
