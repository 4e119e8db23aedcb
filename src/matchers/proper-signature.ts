// properSignature: OpenZeppelin's `ECDSA.recover` would accept the signature.
import { encodingFaults, recoveryFaults } from "../core/signature";
import { signatureOf } from "../inputs/signature";
import { show, showAsAccount } from "../report/show";
import { describeFault, whyNotSignature } from "../report/signature-faults";
import type { Matcher } from "./matcher";

export const properSignature: Matcher = {
  arity: 0,
  check(subject) {
    const signature = signatureOf(subject, "the subject");
    if (!signature) {
      return {
        holds: false,
        expectation: (to) => `${showAsAccount(subject)} ${to} be a proper signature`,
        whyNot: () => whyNotSignature(subject),
      };
    }
    const faults = [...encodingFaults(signature), ...recoveryFaults(signature)];
    return {
      holds: faults.length === 0,
      expectation: (to) => `${show(subject)} ${to} be a proper signature`,
      whyNot: () => faults.map((fault) => describeFault(fault, signature)),
    };
  },
};
