import { bytesToInteger } from "./integer";

export const PRIVATE_KEY_SIZE = 32;
/** n of secp256k1, from SEC 2. */
export const CURVE_ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;

export function isScalar(value: bigint): boolean {
  return value > 0n && value < CURVE_ORDER;
}

export function isPrivateKey(bytes: Uint8Array): boolean {
  return bytes.length === PRIVATE_KEY_SIZE && isScalar(bytesToInteger(bytes));
}
