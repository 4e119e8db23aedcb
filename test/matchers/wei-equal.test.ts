import BN from "bn.js";
import { parseUnits } from "ethers";
import { BigNumber } from "ethers5";
import { describeMatcher, fails, holds, LARGE, misuse, NOT_A_DIGIT, TOO_LARGE, WHITESPACE } from "../support/cases";
import { MIB } from "../support/values";

const ETHER = 10n ** 18n;
const UNITS = "Its unit is not wei, kwei, mwei, gwei, szabo, finney, ether or eth.";
const MALFORMED = "Write wei as '1500' or '0x5dc', or give a unit, as in '1.5 ether'.";
const refused = (amount, ...reasons) => misuse(1n, [amount], "is not an amount", ...reasons);

describeMatcher({ chai: ["weiEqual"], jest: ["toWeiEqual"] }, [
  ...["wei", "kwei", "mwei", "gwei", "szabo", "finney", "ether"].map((unit) =>
    holds(parseUnits("12", unit), [`12 ${unit}`]),
  ),
  holds(1_500_000_000_000_000_000n, ["1.5 ether"], { first: "Expected 1.5 ether not to equal 1.5 ether" }),
  holds("1000000000000000001", ["1.000000000000000001 ETH"]),
  holds("0x3b9aca00", ["1gwei"]),
  holds("0.5 gwei", [".5000000000000 gwei"]),
  holds(BigNumber.from(-ETHER), ["-1 ether"], { first: "Expected -1 ether not to equal -1 ether" }),
  holds(new BN(7), [7]),
  holds(0, ["0.0 eth", {}]),
  holds(1, [`${"1".padStart(996, "0")} wei`]),
  holds(1, ["1".padStart(1000, "0")]),
  holds(ETHER - 10n ** 9n, ["1 ether", { within: "1 gwei" }], "It is 1 gwei less.", {
    first: "Expected 0.999999999 ether not to be within 1 gwei of 1 ether",
  }),
  holds(11, [10, { within: 1 }], "It is 1 wei more."),
  holds(10, [10, { within: 0 }]),

  fails(ETHER + 1n, ["1 ether"], "It is 1 wei more.", {
    first: "Expected 1.000000000000000001 ether to equal 1 ether",
  }),
  fails(999_999, ["1 mwei"], "It is 1 wei less.", {
    first: "Expected 999999 wei to equal 0.001 gwei",
    says: ["- 1000000 wei\n+  999999 wei"],
  }),
  fails("1 finney", [-1], "It is 0.001000000000000001 ether more.", { says: [`- ${" ".repeat(14)}-1 wei`] }),
  fails(12, [10, { within: 1 }], "It is 2 wei more."),
  fails(1n << 300n, [0], `It is 0x1${"0".repeat(75)} wei more.`),

  refused("1.5 wei", "It has a fraction of a wei."),
  refused("1.5", "It has a fraction of a wei."),
  refused("0.0000000001 gwei", "It has a fraction of a wei."),
  ...["1,5 ether", "1e18", "1_000", "", "ether", "-", "1. ether", "1  ether", "--1", "0x", "$1"].map((text) =>
    refused(text, MALFORMED),
  ),
  refused("1 btc", UNITS),
  refused("1 avax", UNITS),
  refused("1 constructor", UNITS),
  refused("1 ether\n", WHITESPACE),
  refused("0x1g", "It has 'g' at index 3.", NOT_A_DIGIT),
  refused("9".repeat(1001), "It is past the limit of 1000 characters."),
  refused(1e18, "A number this large may have been rounded: write it as a bigint."),
  refused(1.5, "It is not a whole number."),
  misuse(undefined, [1], "the subject, undefined, is not an amount", "It is undefined."),
  misuse(1, [null], "the expected value, null, is not an amount", "It is null."),
  misuse(1, [1, { within: null }], "the tolerance, null, is not an amount", "It is null."),
  misuse(1, [1, { within: -1 }], "the tolerance, -1, is not 0 or more"),
  misuse(1, [1, { delta: 1 }], "has an unknown key, 'delta'", "It takes within."),
  misuse(1, [`0x${"00".repeat(32 * MIB + 1)}`], TOO_LARGE, LARGE),
]);
