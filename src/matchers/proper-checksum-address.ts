import { checksummed, isAddress } from "../core/address";
import { explainSpelling, whyNotAddress } from "../report/address-faults";
import { showInteger, showUnlessKey } from "../report/show";
import type { Matcher, Verdict } from "./matcher";

export function checkSpelling(subject: unknown, chainId?: bigint): Verdict {
  return {
    holds: isAddress(subject) && subject === checksummed(subject, chainId),
    expectation: (to) =>
      `${showUnlessKey(subject)} ${to} be a proper checksum address${chainId ? ` on chain ${showInteger(chainId)}` : ""}`,
    whyNot: () =>
      isAddress(subject) ? explainSpelling(subject, checksummed(subject, chainId)) : whyNotAddress(subject),
  };
}

export const properChecksumAddress: Matcher = { arity: 0, check: (subject) => checkSpelling(subject) };
