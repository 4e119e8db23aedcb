import { codec } from "./codec";

export const WORD_SIZE = 32;
export const SELECTOR_SIZE = 4;

// Its `Symbol.toStringTag` getter reads an internal slot, which no other object can imitate.
const TYPED_ARRAY: object = Object.getPrototypeOf(Uint8Array.prototype);

/** True for a `Uint8Array` or `Buffer` of any realm: under jsdom, `instanceof` is false for both. */
export function isByteArray(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && Reflect.get(TYPED_ARRAY, Symbol.toStringTag, value) === "Uint8Array";
}

/** The same memory as this realm's plain `Uint8Array`, which is all that noble accepts. */
export function localView(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function utf8(text: string): Uint8Array {
  return codec.fromText(text);
}

export function utf8Length(text: string): number {
  return codec.textSize(text);
}

/** The text of valid UTF-8, with any byte-order mark kept. */
export function textOf(bytes: Uint8Array): string | undefined {
  return codec.toText(bytes);
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  return codec.concat(parts);
}

/** The index of the first byte that differs or that only one side has; -1 if there is none. */
export function firstDifference(left: Uint8Array, right: Uint8Array): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left[index] !== right[index]) return index;
  }
  return left.length === right.length ? -1 : shared;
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
  return bytes.length - 1 - bytes.findLastIndex((byte) => byte !== 0);
}

export function isZero(bytes: Uint8Array): boolean {
  return leadingZeros(bytes) === bytes.length;
}

export function padLeft(bytes: Uint8Array, length: number): Uint8Array {
  return concatBytes([new Uint8Array(length - bytes.length), bytes]);
}
