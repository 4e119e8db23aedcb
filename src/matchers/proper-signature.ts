import { fatalFaults, formFaults } from "../core/signature";
import { signatureOf } from "../inputs/signature";
import { show, showAsAccount } from "../report/show";
import { describeFault, whyNotSignature } from "../report/signature-faults";
import type { Matcher } from "./matcher";

export const properSignature: Matcher = {
  arity: 0,
  check(subject) {
    const signature = signatureOf(subject, "the subject");
    const faults = signature ? [...formFaults(signature), ...fatalFaults(signature)] : [];
    return {
      holds: signature !== undefined && faults.length === 0,
      expectation: (to) => `${(signature ? show : showAsAccount)(subject)} ${to} be a proper signature`,
      whyNot: () => (signature ? faults.map((fault) => describeFault(fault, signature)) : whyNotSignature(subject)),
    };
  },
};
