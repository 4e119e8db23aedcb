import { checksummed } from "../core/address";
import { addressOf } from "../inputs/account";
import { explainSpelling, whyNotAddress } from "../report/address-faults";
import { showAsAccount, showInteger } from "../report/show";
import type { Matcher, Verdict } from "./matcher";

export function checkSpelling(subject: unknown, chainId?: bigint): Verdict {
  const address = addressOf(subject, "the subject");
  return {
    holds: address !== undefined && address === checksummed(address, chainId),
    expectation: (to) =>
      `${showAsAccount(subject)} ${to} be a proper checksum address${chainId ? ` on chain ${showInteger(chainId)}` : ""}`,
    whyNot: () => (address ? explainSpelling(address, checksummed(address, chainId)) : whyNotAddress(subject)),
  };
}

export const properChecksumAddress: Matcher = { arity: 0, check: (subject) => checkSpelling(subject) };
