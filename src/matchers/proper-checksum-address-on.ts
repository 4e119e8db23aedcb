// properChecksumAddressOn: an address has the checksum that a given chain uses.

import { MAX_UINT256 } from "../core/integer";
import { readIntegerOrText } from "../inputs/integer";
import type { Matcher } from "./matcher";
import { checkChecksum } from "./proper-checksum-address";

export const properChecksumAddressOn: Matcher = {
  arity: 1,
  check: (subject, [chainId]) => checkChecksum(subject, readIntegerOrText(chainId, "the chain id", 1n, MAX_UINT256)),
};
