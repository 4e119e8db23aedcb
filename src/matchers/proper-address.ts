// properAddress: a string is `0x` and 40 hex digits, in any case.
import { addressOf } from "../inputs/account";
import { whyNotAddress } from "../report/address-faults";
import { showAsAccount } from "../report/show";
import type { Matcher } from "./matcher";

export const properAddress: Matcher = {
  arity: 0,
  check: (subject) => ({
    holds: addressOf(subject, "the subject") !== undefined,
    expectation: (to) => `${showAsAccount(subject)} ${to} be a proper address`,
    whyNot: () => whyNotAddress(subject),
  }),
};
