import { checksummed } from "../core/address";
import { addressOf } from "../inputs/account";
import { explainChecksum, whyNotAddress } from "../report/address-faults";
import { showInteger } from "../report/show";
import type { Check } from "./matcher";
import { properVerdict } from "./proper-verdict";

/** The checksum is that of EIP-55, unless `chainId` is a chain that uses ERC-1191. */
export function checksumCheck(chainId?: bigint): Check {
  const kind = `checksum address${chainId === undefined ? "" : ` on chain ${showInteger(chainId)}`}`;
  return (subject) => {
    const address = addressOf(subject, "the subject");
    if (!address) return properVerdict(subject, kind, false, () => whyNotAddress(subject));
    const correct = checksummed(address, chainId);
    return {
      ...properVerdict(subject, kind, true, () => explainChecksum(address, correct)),
      holds: address === correct,
    };
  };
}

/**
 * Asserts an address whose letter case is exactly its EIP-55 checksum.
 * @example expect("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed").properChecksumAddress()
 */
export function properChecksumAddress(): Check {
  return checksumCheck();
}
