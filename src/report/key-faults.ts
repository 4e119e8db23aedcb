// The sentences that say why a value is not a key. None of them quotes the key.
import { isZero } from "../core/bytes";
import { PUBLIC_KEY_SIZES } from "../core/curve";
import { toBytes } from "../core/hex";
import { PRIVATE_KEY_SIZE } from "../core/private-key";
import { whyNotSized } from "./hex-faults";
import { hasSeedPhrase } from "./secrets";
import { oneOf } from "./text";

/** The bytes that a public key may start with, by its size. A key of 64 bytes has no prefix. */
const SEC1_PREFIXES: Record<number, number[] | undefined> = { 33: [2, 3], 65: [4] };

export function whyNotPrivateKey(value: unknown): string[] {
  if (hasSeedPhrase(value)) return ["It looks like a mnemonic phrase: derive the key from it first."];
  const bytes = toBytes(value);
  if (bytes?.length !== PRIVATE_KEY_SIZE) return whyNotSized(value, "a private key", [PRIVATE_KEY_SIZE]);
  return [isZero(bytes) ? "It is zero; the smallest key is 1." : "It is not below the curve order of secp256k1."];
}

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
