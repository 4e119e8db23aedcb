import { describeMatcher, fails, holds } from "../support/cases";
import { CHECKSUMMED, KEY, LOWER, ON_CHAIN_30, ON_CHAIN_31, OTHER, SECRET } from "../support/values";

const onChain = (id) => `It has the ERC-1191 checksum of chain ${id}: use properChecksumAddressOn(${id}).`;

describeMatcher(
  { chai: ["properChecksumAddress"], jest: ["toBeProperChecksumAddress", "properChecksumAddress"], isProperty: true },
  [
    // The vectors of EIP-55.
    holds(CHECKSUMMED, [], { first: `Expected '${CHECKSUMMED}' not to be a proper checksum address` }),
    holds(OTHER),
    holds("0xdbF03B407c01E7cD3CBea99509d93f8DDDC8C6FB"),
    holds("0xD1220A0cf47c7B9Be7A2E6BA89F429762e7b9aDb"),
    holds("0x52908400098527886E0F7030069857D2E4169EE7"),
    holds("0xde709f2102306220921060314715629080e2fb77"),

    fails(LOWER, [], "It is all lower case, so it carries no checksum.", { says: [`- ${CHECKSUMMED}`] }),
    fails(`0x${LOWER.slice(2).toUpperCase()}`, [], "It is all upper case, so it carries no checksum."),
    fails(
      CHECKSUMMED.replace("5aA", "5AA"),
      [],
      "Its checksum is wrong, so a digit may be mistyped.",
      "Check it against its source: pasting the spelling below would hide a wrong digit.",
      { says: [`- ${CHECKSUMMED}\n+ ${CHECKSUMMED.replace("5aA", "5AA")}\n     ^`], hides: ["^^"] },
    ),
    fails(ON_CHAIN_30, [], onChain(30), { says: [CHECKSUMMED] }),
    fails(ON_CHAIN_31, [], onChain(31)),
    fails(CHECKSUMMED.slice(2), [], "It lacks the 0x prefix."),
    fails(undefined, [], "It is undefined, not a string."),
    fails(KEY, [], "It has 64 digits; an address has 40.", SECRET),
  ],
);
