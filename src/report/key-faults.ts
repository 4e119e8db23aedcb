import { isZero } from "../core/bytes";
import { PUBLIC_KEY_SIZES } from "../core/curve";
import { toBytes } from "../core/hex";
import { PRIVATE_KEY_SIZE } from "../core/private-key";
import { whyNotSized } from "./hex-faults";
import { hasSeedPhrase } from "./secrets";
import { oneOf } from "./text";

const SEC1_PREFIXES: Record<number, number[] | undefined> = { 33: [2, 3], 65: [4] };

/** Why a value is not a private key, without any part of it. */
export function whyNotPrivateKey(value: unknown): string[] {
  if (hasSeedPhrase(value)) return ["It looks like a mnemonic phrase: derive the key from it first."];
  const bytes = toBytes(value);
  if (bytes?.length !== PRIVATE_KEY_SIZE) return whyNotSized(value, "a private key", [PRIVATE_KEY_SIZE]);
  return [isZero(bytes) ? "It is zero; the smallest key is 1." : "It is not below the curve order of secp256k1."];
}

/** Why a value is not a public key, without any part of it: it may be a private one. */
export function whyNotPublicKey(value: unknown): string[] {
  const bytes = toBytes(value);
  if (bytes?.length === PRIVATE_KEY_SIZE)
    return ["It has 32 bytes, as a private key does: derive the public key from it."];
  if (!bytes || !PUBLIC_KEY_SIZES.includes(bytes.length)) return whyNotSized(value, "a public key", PUBLIC_KEY_SIZES);
  const prefixes = SEC1_PREFIXES[bytes.length];
  if (prefixes && !prefixes.includes(bytes[0])) {
    return [`A key of ${bytes.length} bytes starts with ${oneOf(prefixes.map((prefix) => `0x0${prefix}`))}.`];
  }
  return ["It is not a point on secp256k1."];
}
