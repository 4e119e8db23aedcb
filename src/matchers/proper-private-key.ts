import { isPrivateKey } from "../core/private-key";
import { bytesOf } from "../inputs/bytes";
import { DIALECT_NEEDS_PREFIX } from "../report/hex-faults";
import { whyNotPrivateKey } from "../report/key-faults";
import { showAsPrivateKey } from "../report/show";
import type { Check } from "./matcher";

/**
 * Asserts 32 bytes in the range of secp256k1 private keys. A failure never prints the key.
 * @example expect(wallet.privateKey).properPrivateKey()
 */
export function properPrivateKey(): Check {
  return (subject, { hardhatDialect }) => {
    const bytes = bytesOf(subject, "the subject");
    const isKey = bytes !== undefined && isPrivateKey(bytes);
    const lacksPrefix = hardhatDialect && typeof subject === "string" && !subject.startsWith("0x");
    return {
      holds: isKey && !lacksPrefix,
      expectation: (to) => `${showAsPrivateKey(subject)} ${to} be a proper private key`,
      whyNot: () => (isKey ? [DIALECT_NEEDS_PREFIX] : whyNotPrivateKey(subject)),
    };
  };
}
properPrivateKey.judgesKey = true;
