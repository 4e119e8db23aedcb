import { addressOfPublicKey } from "../core/curve";
import { bytesOf } from "../inputs/bytes";
import { whyNotPublicKey } from "../report/key-faults";
import { show, showSecret } from "../report/show";
import type { Matcher } from "./matcher";

export const properPublicKey: Matcher = {
  arity: 0,
  showThrown: showSecret,
  check(subject) {
    const bytes = bytesOf(subject, "the subject");
    const holds = bytes !== undefined && addressOfPublicKey(bytes) !== undefined;
    return {
      holds,
      // Whatever is not a public key may be a private one, or hold one.
      expectation: (to) => `${(holds ? show : showSecret)(subject)} ${to} be a proper public key`,
      whyNot: () => whyNotPublicKey(subject),
    };
  },
};
