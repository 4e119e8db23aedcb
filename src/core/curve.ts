// The only caller of the curve library, which says no by throwing.
import { etc, getPublicKey, Point, recoverPublicKey } from "@noble/secp256k1";
import { ADDRESS_SIZE } from "./address";
import { concatBytes, padLeft, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";
import { type Hex, toHex } from "./hex";
import { bytesToInteger, integerToBytes } from "./integer";
import { CURVE_ORDER } from "./private-key";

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

function recoverKey(digest: Uint8Array, r: bigint, s: bigint, yParity: number): Uint8Array {
  const signature = concatBytes([Uint8Array.of(yParity), toWord(r), toWord(s)]);
  return recoverPublicKey(signature, digest, { prehash: false, isCompressed: false });
}

/** What `ecrecover` gives, or nothing where it gives the zero address. */
export function recoverAddress(digest: Uint8Array, r: bigint, s: bigint, yParity: number): Hex | undefined {
  try {
    return addressOfPoint(recoverKey(digest, r, s, yParity));
  } catch {
    return undefined;
  }
}

/**
 * The same for one signature and many digests, at a third of the cost. The key is (sR - zG) / r, so only the second
 * term changes. This serves a diagnosis, and never a verdict.
 */
export function recovererFor(r: bigint, s: bigint, yParity: number): (digest: Uint8Array) => Hex | undefined {
  const firstTerm = Point.fromBytes(recoverKey(new Uint8Array(WORD_SIZE), r, s, yParity));
  const inverse = etc.invert(r, CURVE_ORDER);
  return (digest) => {
    const key = firstTerm.subtract(Point.BASE.multiplyUnsafe((bytesToInteger(digest) * inverse) % CURVE_ORDER));
    return key.is0() ? undefined : addressOfPoint(key.toBytes(false));
  };
}
