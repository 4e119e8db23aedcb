// secp256k1, done by noble. noble throws on an invalid point or signature, and these functions return undefined instead.
import { etc, getPublicKey, Point, recoverPublicKey } from "@noble/secp256k1";
import { ADDRESS_SIZE } from "./address";
import { concatBytes, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";
import { type Hex, toHex } from "./hex";
import { bytesToInteger, integerToWord } from "./integer";
import { CURVE_ORDER } from "./private-key";

/** Compressed, uncompressed without its prefix byte, and uncompressed. */
export const PUBLIC_KEY_SIZES: readonly number[] = [33, 64, 65];
// The prefix bytes of SEC 1.
const EVEN_Y = 0x02;
const UNCOMPRESSED = 0x04;

const addressOfPoint = (uncompressed: Uint8Array): Hex =>
  toHex(keccak256(uncompressed.subarray(1)).subarray(-ADDRESS_SIZE));

/** The address of a public key in any of the three sizes, or undefined if the key is not on the curve. */
export function addressOfPublicKey(key: Uint8Array): Hex | undefined {
  const prefixed = key.length === 2 * WORD_SIZE ? concatBytes([Uint8Array.of(UNCOMPRESSED), key]) : key;
  try {
    return addressOfPoint(Point.fromBytes(prefixed).toBytes(false));
  } catch {
    return undefined;
  }
}

/** The key must be one that `isPrivateKey` accepts. */
export function addressOfPrivateKey(key: Uint8Array): Hex {
  return addressOfPoint(getPublicKey(key, false));
}

/** True if some point on the curve has this x coordinate. */
export function isXOnCurve(x: bigint): boolean {
  return addressOfPublicKey(concatBytes([Uint8Array.of(EVEN_Y), integerToWord(x)])) !== undefined;
}

function recoverKey(digest: Uint8Array, r: bigint, s: bigint, yParity: number): Uint8Array {
  const signature = concatBytes([Uint8Array.of(yParity), integerToWord(r), integerToWord(s)]);
  return recoverPublicKey(signature, digest, { prehash: false, isCompressed: false });
}

/** Like `ecrecover`, but returns undefined where that gives the zero address, as for an r or an s out of range. */
export function recoverAddress(digest: Uint8Array, r: bigint, s: bigint, yParity: number): Hex | undefined {
  try {
    return addressOfPoint(recoverKey(digest, r, s, yParity));
  } catch {
    return undefined;
  }
}

/**
 * Like `recoverAddress`, for one signature and many digests, at a third of the cost for each. The public key is
 * sR/r - zG/r, and only the second term depends on the digest z. Only hints use this function, and never a verdict.
 */
export function prepareRecovery(r: bigint, s: bigint, yParity: number): (digest: Uint8Array) => Hex | undefined {
  // With a digest of zero, the second term vanishes.
  const firstTerm = Point.fromBytes(recoverKey(new Uint8Array(WORD_SIZE), r, s, yParity));
  const inverseOfR = etc.invert(r, CURVE_ORDER);
  return (digest) => {
    const key = firstTerm.subtract(Point.BASE.multiplyUnsafe((bytesToInteger(digest) * inverseOfR) % CURVE_ORDER));
    return key.is0() ? undefined : addressOfPoint(key.toBytes(false));
  };
}
