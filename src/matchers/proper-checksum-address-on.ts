import { readInteger } from "../inputs/integer";
import type { Matcher } from "./matcher";
import { checkSpelling } from "./proper-checksum-address";

const MAX_CHAIN_ID = 2n ** 256n - 1n;

export const properChecksumAddressOn: Matcher = {
  arity: 1,
  check: (subject, [chainId]) => checkSpelling(subject, readInteger(chainId, "the chain id", 1n, MAX_CHAIN_ID)),
};
