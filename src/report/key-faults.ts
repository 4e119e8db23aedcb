import { isZero } from "../core/bytes";
import { toBytes } from "../core/hex";
import { looksLikeMnemonic, PRIVATE_KEY_SIZE } from "../core/private-key";
import { whyNotSized } from "./hex-faults";

/** Why a value is not a private key, without any part of it. */
export function whyNotPrivateKey(value: unknown): string[] {
  if (looksLikeMnemonic(value)) return ["It looks like a mnemonic phrase: derive the key from it first."];
  const bytes = toBytes(value);
  if (bytes?.length !== PRIVATE_KEY_SIZE) return whyNotSized(value, "a private key", [PRIVATE_KEY_SIZE]);
  return [isZero(bytes) ? "It is zero; the smallest key is 1." : "It is not below the curve order of secp256k1."];
}
