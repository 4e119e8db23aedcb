import { addressOfPublicKey } from "../core/curve";
import { bytesOf } from "../inputs/bytes";
import { whyNotPublicKey } from "../report/key-faults";
import type { Check } from "./matcher";
import { properVerdict } from "./proper-verdict";

/**
 * Asserts a point on secp256k1, in 33, 64 or 65 bytes.
 * @example expect(wallet.signingKey.publicKey).properPublicKey()
 */
export function properPublicKey(): Check {
  return (subject) => {
    const bytes = bytesOf(subject, "the subject");
    const isPoint = bytes !== undefined && addressOfPublicKey(bytes) !== undefined;
    return properVerdict(subject, "public key", isPoint, () => whyNotPublicKey(subject));
  };
}
