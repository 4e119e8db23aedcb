import { bytesToInteger } from "./integer";

export const PRIVATE_KEY_SIZE = 32;
/** The order n of secp256k1, from SEC 2. */
export const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

/** True from 1 to n - 1, the range of a private key and of a signature's r and s. */
export function isScalar(value: bigint): boolean {
  return value > 0n && value < CURVE_ORDER;
}

export function isPrivateKey(bytes: Uint8Array): boolean {
  return bytes.length === PRIVATE_KEY_SIZE && isScalar(bytesToInteger(bytes));
}
