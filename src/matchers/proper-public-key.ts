// properPublicKey: a value is a point on secp256k1, in 33, 64 or 65 bytes.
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
      // A compressed public key has 33 bytes, so `showAsAccount` would hide even a valid one.
      expectation: (to) => `${holds ? show(subject) : showAsAccount(subject)} ${to} be a proper public key`,
      whyNot: () => whyNotPublicKey(subject),
    };
  },
};
