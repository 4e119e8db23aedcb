import type { Account } from "../../types/values";
import { readAccount } from "../inputs/account";
import { addressDiff, showAccount } from "../report/address-faults";
import type { Check } from "./matcher";

/**
 * Asserts the same account, given as an address, an address padded to 32 bytes, a signer or a contract.
 * @example expect(wallet.address.toLowerCase()).addressEqual(wallet)
 */
export function addressEqual(other: Account): Check {
  const expected = readAccount(other, "the expected value");
  return (subject) => {
    const received = readAccount(subject, "the subject");
    return {
      holds: received === expected,
      expectation: (to) => `${showAccount(received)} ${to} be the same account as ${showAccount(expected)}`,
      whyNot: () => addressDiff(received, expected),
    };
  };
}
