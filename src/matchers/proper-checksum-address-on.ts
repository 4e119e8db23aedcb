import type { Integer } from "../../types/values";
import { MAX_UINT256 } from "../core/integer";
import { readIntegerOrText } from "../inputs/integer";
import type { Check } from "./matcher";
import { checksumCheck } from "./proper-checksum-address";

/**
 * Asserts an address with the checksum of a chain: ERC-1191 on chains 30 and 31, EIP-55 elsewhere.
 * @example expect("0x5aaEB6053f3e94c9b9a09f33669435E7ef1bEAeD").properChecksumAddressOn(30)
 */
export function properChecksumAddressOn(chainId: Integer | string): Check {
  return checksumCheck(readIntegerOrText(chainId, "the chain id", 1n, MAX_UINT256));
}
