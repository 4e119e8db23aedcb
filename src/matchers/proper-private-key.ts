// properPrivateKey: a value is 32 bytes, from 1 to just below the order of secp256k1.
import { isPrivateKey } from "../core/private-key";
import { bytesOf } from "../inputs/bytes";
import { DIALECT_NEEDS_PREFIX } from "../report/hex-faults";
import { whyNotPrivateKey } from "../report/key-faults";
import { showAsPrivateKey } from "../report/show";
import type { Matcher } from "./matcher";

export const properPrivateKey: Matcher = {
  arity: 0,
  showThrown: showAsPrivateKey,
  check(subject, _args, { hardhatDialect }) {
    const bytes = bytesOf(subject, "the subject");
    const isKey = bytes !== undefined && isPrivateKey(bytes);
    const lacksPrefix = hardhatDialect && typeof subject === "string" && !subject.startsWith("0x");
    return {
      holds: isKey && !lacksPrefix,
      expectation: (to) => `${showAsPrivateKey(subject)} ${to} be a proper private key`,
      whyNot: () => (isKey ? [DIALECT_NEEDS_PREFIX] : whyNotPrivateKey(subject)),
    };
  },
};
