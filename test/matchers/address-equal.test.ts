import { Contract, getBytes, Result, Wallet } from "ethers";
import { Contract as Contract5 } from "ethers5";
import { privateKeyToAccount } from "viem/accounts";
import { AWAIT, describeMatcher, fails, holds, LARGE, misuse, TOO_LARGE, WHITESPACE } from "../support/cases";
import { CHECKSUMMED, KEY, LOWER, MIB, OTHER, SECRET, word } from "../support/values";

const wallet = new Wallet(KEY);
const NO_ACCOUNT = "is not an account";
const NO_PADDING = "It has 32 bytes, but the first 12 are not zero, so it pads no address.";
const NO_MEMBER = "Neither its target nor its address is an address.";

describeMatcher({ chai: ["addressEqual"], jest: ["toAddressEqual"] }, [
  holds(LOWER, [CHECKSUMMED], { first: `Expected '${CHECKSUMMED}' not to be the same account as '${CHECKSUMMED}'` }),
  holds(LOWER.slice(2), [getBytes(LOWER)]),
  holds(word(LOWER), [CHECKSUMMED]),
  holds(new Contract(CHECKSUMMED, []), [LOWER]),
  holds(new Contract5(CHECKSUMMED, ["function target()"]), [{ address: LOWER }]),
  holds(privateKeyToAccount(KEY), [wallet], SECRET),

  fails(LOWER, [OTHER], { says: [`- ${OTHER}\n+ ${CHECKSUMMED}`], hides: ["^"] }),
  fails(wallet, [{ address: LOWER, privateKey: KEY }], SECRET),
  fails(LOWER, [`${LOWER.slice(0, -1)}e`], "First difference at byte 19 of 20.", { says: [`\n${" ".repeat(42)}^^`] }),

  misuse("0x123", [LOWER], `the subject, '0x123', ${NO_ACCOUNT}`, "It has 3 digits; an address has 40 (20 bytes)."),
  misuse(
    LOWER,
    [undefined],
    `the expected value, undefined, ${NO_ACCOUNT}`,
    "It is undefined, not hex or a byte array.",
  ),
  misuse(`${LOWER} `, [LOWER], NO_ACCOUNT, "It has ' ' (a space) at index 42.", WHITESPACE),
  misuse(`0x${"00".repeat(11)}01${LOWER.slice(2)}`, [LOWER], NO_ACCOUNT, NO_PADDING),
  misuse(LOWER, [KEY], NO_ACCOUNT, NO_PADDING, SECRET),
  misuse(new Contract("vault.eth", [], { resolveName: async () => LOWER }), [LOWER], NO_ACCOUNT, NO_MEMBER),
  misuse({ privateKey: KEY }, [LOWER], NO_ACCOUNT, NO_MEMBER, SECRET),
  misuse(
    Result.fromItems([LOWER, 1n], ["target", "value"]),
    [LOWER],
    NO_ACCOUNT,
    "It is an array, not hex or a byte array.",
  ),
  misuse(LOWER, [wallet.getAddress()], ...AWAIT),
  misuse(LOWER, [new Uint8Array(32 * MIB + 1)], TOO_LARGE, LARGE),
]);
