// properChecksumAddressOn: an address has the checksum that a given chain uses.
import { readIntegerOrText } from "../inputs/integer";
import type { Matcher } from "./matcher";
import { checkChecksum } from "./proper-checksum-address";

const MAX_CHAIN_ID = 2n ** 256n - 1n;

export const properChecksumAddressOn: Matcher = {
  arity: 1,
  check: (subject, [chainId]) => checkChecksum(subject, readIntegerOrText(chainId, "the chain id", 1n, MAX_CHAIN_ID)),
};
