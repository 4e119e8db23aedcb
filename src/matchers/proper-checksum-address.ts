// properChecksumAddress: an address has the upper and lower case that its checksum calls for.
import { checksummed } from "../core/address";
import { addressOf } from "../inputs/account";
import { explainChecksum, whyNotAddress } from "../report/address-faults";
import { showAsAccount, showInteger } from "../report/show";
import type { Matcher, Verdict } from "./matcher";

/** The checksum is that of EIP-55, unless `chainId` is a chain that uses ERC-1191. */
export function checkChecksum(subject: unknown, chainId?: bigint): Verdict {
  const address = addressOf(subject, "the subject");
  return {
    holds: address !== undefined && address === checksummed(address, chainId),
    expectation(to) {
      const onChain = chainId === undefined ? "" : ` on chain ${showInteger(chainId)}`;
      return `${showAsAccount(subject)} ${to} be a proper checksum address${onChain}`;
    },
    whyNot: () => (address ? explainChecksum(address, checksummed(address, chainId)) : whyNotAddress(subject)),
  };
}

export const properChecksumAddress: Matcher = { arity: 0, check: (subject) => checkChecksum(subject) };
