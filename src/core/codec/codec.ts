/**
 * Conversions between bytes, hex and text. One implementation uses Node's `Buffer`, which is fast, and the other runs in
 * a browser. Both return plain `Uint8Array`s of this realm.
 */
export interface Codec {
  /** Decodes an even number of hex digits, with no prefix. Returns undefined if any character is not a digit. */
  fromDigits(digits: string): Uint8Array | undefined;
  toDigits(bytes: Uint8Array): string;
  /** Encodes as UTF-8. A lone surrogate becomes U+FFFD. */
  fromText(text: string): Uint8Array;
  /** The size of the text in UTF-8. */
  textSize(text: string): number;
  /** Decodes UTF-8, and keeps a byte-order mark. Returns undefined if the bytes are not valid UTF-8. */
  toText(bytes: Uint8Array): string | undefined;
  concat(parts: readonly Uint8Array[]): Uint8Array;
  equal(left: Uint8Array, right: Uint8Array): boolean;
}
