/** The work on bytes that Node does natively. Every array that comes out is a plain `Uint8Array` of this realm. */
export interface Codec {
  /** The bytes of an even number of hex digits; nothing if any character is no digit. */
  fromDigits(digits: string): Uint8Array | undefined;
  toDigits(bytes: Uint8Array): string;
  /** A lone surrogate becomes U+FFFD. */
  fromText(text: string): Uint8Array;
  textSize(text: string): number;
  /** The text of valid UTF-8, with any byte-order mark kept. */
  toText(bytes: Uint8Array): string | undefined;
  concat(parts: readonly Uint8Array[]): Uint8Array;
  equal(left: Uint8Array, right: Uint8Array): boolean;
}
