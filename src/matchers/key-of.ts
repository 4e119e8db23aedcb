// keyOf: a private or public key belongs to an account.
import { checksummed } from "../core/address";
import { addressOfPrivateKey, addressOfPublicKey, PUBLIC_KEY_SIZES } from "../core/curve";
import type { Hex } from "../core/hex";
import { isPrivateKey } from "../core/private-key";
import { readAccount } from "../inputs/account";
import { bytesOf } from "../inputs/bytes";
import { refuse } from "../inputs/misuse";
import { showAccount } from "../report/address-faults";
import { whyNotPrivateKey, whyNotPublicKey } from "../report/key-faults";
import { showAsPrivateKey } from "../report/show";
import type { Matcher } from "./matcher";

/** The address of a public or a private key. The size tells which of the two it is. */
function readOwner(key: unknown): Hex {
  const bytes = bytesOf(key, "the subject");
  if (bytes && PUBLIC_KEY_SIZES.includes(bytes.length)) {
    return addressOfPublicKey(bytes) ?? refuse(key, "the subject", "a key", whyNotPublicKey(key), showAsPrivateKey);
  }
  if (bytes && isPrivateKey(bytes)) return addressOfPrivateKey(bytes);
  return refuse(key, "the subject", "a key", whyNotPrivateKey(key), showAsPrivateKey);
}

export const keyOf: Matcher = {
  arity: 1,
  showThrown: showAsPrivateKey,
  check(subject, [account]) {
    const owner = readOwner(subject);
    const expected = readAccount(account, "the account");
    return {
      holds: owner === expected,
      expectation: (to) => `${showAsPrivateKey(subject)} ${to} be the key of ${showAccount(expected)}`,
      whyNot: () => [`It is the key of ${checksummed(owner)}.`],
    };
  },
};
