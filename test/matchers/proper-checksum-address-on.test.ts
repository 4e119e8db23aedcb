import { describeMatcher, fails, holds, misuse } from "../support/cases";
import { CHECKSUMMED, ON_CHAIN_30, ON_CHAIN_31 } from "../support/values";

const CHAIN_30 = "It has the ERC-1191 checksum of chain 30: use properChecksumAddressOn(30).";

describeMatcher({ chai: ["properChecksumAddressOn"], jest: ["toBeProperChecksumAddressOn"] }, [
  // The vectors of ERC-1191.
  holds(ON_CHAIN_30, [30], { first: `Expected '${ON_CHAIN_30}' not to be a proper checksum address on chain 30` }),
  holds("0xFb6916095cA1Df60bb79ce92cE3EA74c37c5d359", [30]),
  holds(ON_CHAIN_31, [31n]),
  holds(ON_CHAIN_30, ["30"]),
  holds(ON_CHAIN_31, ["0x1f"]),
  holds(CHECKSUMMED, [1]),
  holds(CHECKSUMMED, [2n ** 256n - 1n]),

  fails(CHECKSUMMED, [30], "It has the EIP-55 checksum, but this chain uses ERC-1191.", { says: [`- ${ON_CHAIN_30}`] }),
  fails(ON_CHAIN_30, [31], CHAIN_30, { says: [`- ${ON_CHAIN_31}`] }),
  fails(ON_CHAIN_30, [1], CHAIN_30),
  fails("0x123", [1], "It has 3 digits; an address has 40."),

  misuse(CHECKSUMMED, [], "the chain id, undefined, is not an integer", "It is undefined."),
  misuse(CHECKSUMMED, ["mainnet"], "is not an integer", /^Write it as/),
  misuse("0x123", [0], "is not 1 or more"),
  misuse(CHECKSUMMED, [2n ** 256n], `is not ${2n ** 256n - 1n} or less`),
]);
