// The only caller of the curve library, which says no by throwing.
import { getPublicKey, Point, recoverPublicKey } from "@noble/secp256k1";
import { ADDRESS_SIZE } from "./address";
import { concatBytes, padLeft, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";
import { type Hex, toHex } from "./hex";
import { integerToBytes } from "./integer";

export const PUBLIC_KEY_SIZES: readonly number[] = [33, 64, 65];
const EVEN_Y = 0x02;
const UNCOMPRESSED = 0x04;

const toWord = (value: bigint): Uint8Array => padLeft(integerToBytes(value), WORD_SIZE);
const addressOfPoint = (uncompressed: Uint8Array): Hex =>
  toHex(keccak256(uncompressed.subarray(1)).subarray(-ADDRESS_SIZE));

/** The address of a point on the curve, with or without its SEC 1 prefix byte. */
export function addressOfPublicKey(key: Uint8Array): Hex | undefined {
  const prefixed = key.length === 2 * WORD_SIZE ? concatBytes([Uint8Array.of(UNCOMPRESSED), key]) : key;
  try {
    return addressOfPoint(Point.fromBytes(prefixed).toBytes(false));
  } catch {
    return undefined;
  }
}

/** For a key that `isPrivateKey` accepts. */
export function addressOfPrivateKey(key: Uint8Array): Hex {
  return addressOfPoint(getPublicKey(key, false));
}

export function isXOfPoint(x: bigint): boolean {
  return addressOfPublicKey(concatBytes([Uint8Array.of(EVEN_Y), toWord(x)])) !== undefined;
}

/** What `ecrecover` gives, or nothing where it gives the zero address. */
export function recoverAddress(digest: Uint8Array, r: bigint, s: bigint, yParity: number): Hex | undefined {
  try {
    const signature = concatBytes([Uint8Array.of(yParity), toWord(r), toWord(s)]);
    return addressOfPoint(recoverPublicKey(signature, digest, { prehash: false, isCompressed: false }));
  } catch {
    return undefined;
  }
}
