import { addressOfPublicKey } from "../core/curve";
import { bytesOf } from "../inputs/bytes";
import { whyNotPublicKey } from "../report/key-faults";
import { show, showAsAccount } from "../report/show";
import type { Matcher } from "./matcher";

export const properPublicKey: Matcher = {
  arity: 0,
  check(subject) {
    const bytes = bytesOf(subject, "the subject");
    const holds = bytes !== undefined && addressOfPublicKey(bytes) !== undefined;
    return {
      holds,
      expectation: (to) => `${(holds ? show : showAsAccount)(subject)} ${to} be a proper public key`,
      whyNot: () => whyNotPublicKey(subject),
    };
  },
};
