// addressEqual: two values stand for the same account.
import { readAccount } from "../inputs/account";
import { addressDiff, showAccount } from "../report/address-faults";
import type { Matcher } from "./matcher";

export const addressEqual: Matcher = {
  arity: 1,
  check(subject, [other]) {
    const received = readAccount(subject, "the subject");
    const expected = readAccount(other, "the expected value");
    return {
      holds: received === expected,
      expectation: (to) => `${showAccount(received)} ${to} be the same account as ${showAccount(expected)}`,
      whyNot: () => addressDiff(received, expected),
    };
  },
};
