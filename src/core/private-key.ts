import { bytesToInteger } from "./integer";

export const PRIVATE_KEY_SIZE = 32;
/** n of secp256k1, from SEC 2. */
export const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

const MNEMONIC_WORD_COUNTS = [12, 15, 18, 21, 24];
const MAX_MNEMONIC_LENGTH = 1000;

export function isScalar(value: bigint): boolean {
  return value > 0n && value < CURVE_ORDER;
}

export function isPrivateKey(bytes: Uint8Array): boolean {
  return bytes.length === PRIVATE_KEY_SIZE && isScalar(bytesToInteger(bytes));
}

function isMnemonicWord(word: string): boolean {
  return /^[a-z]{3,8}$/i.test(word) || /\P{ASCII}/u.test(word);
}

/** Has the shape of a BIP-39 phrase, in quotes or not. No word list is shipped, so this is by count and length. */
export function looksLikeMnemonic(value: unknown): boolean {
  if (typeof value !== "string" || value.length > MAX_MNEMONIC_LENGTH) return false;
  const words = value.match(/[^\s"']+/g) ?? [];
  return MNEMONIC_WORD_COUNTS.includes(words.length) && words.every(isMnemonicWord);
}
