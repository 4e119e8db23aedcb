import { addressOf } from "../inputs/account";
import { whyNotAddress } from "../report/address-faults";
import { showUnlessKey } from "../report/show";
import type { Matcher } from "./matcher";

export const properAddress: Matcher = {
  arity: 0,
  check: (subject) => ({
    holds: addressOf(subject, "the subject") !== undefined,
    expectation: (to) => `${showUnlessKey(subject)} ${to} be a proper address`,
    whyNot: () => whyNotAddress(subject),
  }),
};
