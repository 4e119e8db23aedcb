import type { Account } from "../../types/values";
import { checksummed } from "../core/address";
import { addressOfPrivateKey, addressOfPublicKey, PUBLIC_KEY_SIZES } from "../core/curve";
import type { Hex } from "../core/hex";
import { isPrivateKey } from "../core/private-key";
import { readAccount } from "../inputs/account";
import { bytesOf } from "../inputs/bytes";
import { Misuse } from "../inputs/misuse";
import { showAccount } from "../report/address-faults";
import { whyNotPrivateKey, whyNotPublicKey } from "../report/key-faults";
import { showAsPrivateKey } from "../report/show";
import type { Check } from "./matcher";

/** The address of a public or a private key. The size tells which of the two it is. */
function readOwner(key: unknown): Hex {
  const bytes = bytesOf(key, "the subject");
  if (bytes && isPrivateKey(bytes)) return addressOfPrivateKey(bytes);
  const isPublic = bytes !== undefined && PUBLIC_KEY_SIZES.includes(bytes.length);
  const owner = isPublic && addressOfPublicKey(bytes);
  if (owner) return owner;
  const reasons = isPublic ? whyNotPublicKey(key) : whyNotPrivateKey(key);
  throw new Misuse(`the subject, ${showAsPrivateKey(key)}, is not a key`, reasons);
}

/**
 * Asserts the private or public key of an account. A failure never prints the key.
 * @example expect(wallet.privateKey).keyOf(wallet.address)
 */
export function keyOf(account: Account): Check {
  const expected = readAccount(account, "the account");
  return (subject) => {
    const owner = readOwner(subject);
    return {
      holds: owner === expected,
      expectation: (to) => `${showAsPrivateKey(subject)} ${to} be the key of ${showAccount(expected)}`,
      whyNot: () => [`It is the key of ${checksummed(owner)}.`],
    };
  };
}
keyOf.judgesKey = true;
