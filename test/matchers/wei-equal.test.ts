import BN from "bn.js";
import { formatEther, parseUnits } from "ethers";
import { BigNumber } from "ethers5";
import {
  describeMatcher,
  fails,
  holds,
  ifMeant,
  LARGE,
  misuse,
  NOT_A_DIGIT,
  TOO_LARGE,
  WHITESPACE,
} from "../support/cases";
import { MIB } from "../support/values";

const ETHER = 10n ** 18n;
const UNITS = "Its unit is not wei, kwei, mwei, gwei, szabo, finney, ether or eth.";
const MALFORMED = "Write wei as '1500', '1_500', '1.5e3' or '0x5dc', or give a unit, as in '1.5 ether'.";
const power = (larger, n, smaller) =>
  `The ${larger} is exactly 10^${n} times the ${smaller}, as if the two had different decimals.`;
const noUnit = (role) =>
  `The ${role} has no unit, so it was read as wei. As ether, which formatEther gives, it would match.`;
const asTokens = (role) => `The ${role} was read in the smallest unit. As whole tokens, it would match.`;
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

  // Amounts in the wrong decimals.
  fails(
    parseUnits("25", 18),
    [parseUnits("25", 6)],
    power("subject", 12, "expected value"),
    "It is 24.999999999975 ether more.",
  ),
  fails(-5, [-5000], power("expected value", 3, "subject"), "It is 4995 wei more."),
  ...[
    [500, 5],
    [5001, 5],
    [10_000, 5],
    [-5000, 5],
    [5000, 0],
  ].map(([received, expected]) => fails(received, [expected], /^It is \d+ wei/)),
  fails(
    formatEther(ETHER),
    [ETHER],
    noUnit("subject"),
    ifMeant("write '1.0 ether'"),
    power("expected value", 18, "subject"),
    /less\.$/,
  ),
  fails(ETHER + 1n, ["1", { within: 1 }], noUnit("expected value"), ifMeant("write '1 ether'"), "It is 1 ether more."),
  fails(formatEther(2n * ETHER), [ETHER], /less\.$/),

  // Tokens.
  ...[0, 1, 6, 18n, 40].map((decimals) =>
    holds(parseUnits("25", decimals), ["25", { decimals }], { first: "Expected 25 tokens not to equal 25 tokens" }),
  ),
  holds("25500000", ["25.5", { decimals: 6 }]),
  ...[25, "0x19"].map((units) =>
    holds(25n, [units, { decimals: 6 }], { first: "Expected 0.000025 tokens not to equal 0.000025 tokens" }),
  ),
  holds(-990_000n, ["-1", { decimals: 6, within: "0.01" }], "It is 0.01 tokens more.", {
    first: "Expected -0.99 tokens not to be within 0.01 tokens of -1 tokens",
  }),
  fails(25_000_000n, ["26", { decimals: 6, within: 1 }], "It is 1 token less.", {
    says: ["- 26000000 units\n+ 25000000 units"],
    hides: [" wei", "gwei"],
  }),
  fails(
    25_000_000n,
    [25, { decimals: 6 }],
    asTokens("expected value"),
    ifMeant("write '25'"),
    power("subject", 6, "expected value"),
    /more\.$/,
  ),
  fails(25_000_000n, [26, { decimals: 6 }], /more\.$/),
  fails(25n, ["25", { decimals: 1 }], "It is 22.5 tokens less."),
  fails(250n, ["2.5", { decimals: 1 }], "It is 22.5 tokens more."),
  fails(
    "1",
    [ETHER, { decimals: 18 }],
    asTokens("subject"),
    ifMeant("pass it as it was before formatUnits"),
    power("expected value", 18, "subject"),
    /less\.$/,
  ),
  fails(1n << 300n, [0, { decimals: 6 }], `It is 0x1${"0".repeat(75)} units more.`),
  misuse(1n, ["0.0000001", { decimals: 6 }], "is not an amount", "It has more than the token's 6 decimal places."),
  misuse(
    "25.5",
    ["25.5", { decimals: 6 }],
    "the subject, '25.5', is not an amount",
    "It is read in the token's smallest unit, which has no fraction. Pass the amount as it was before formatUnits.",
  ),
  misuse(1n, ["1 ether", { decimals: 18 }], "is not an amount", "With decimals, an amount has no unit: write '1'."),
  misuse(
    "1 wei",
    [1, { decimals: 0 }],
    "the subject, '1 wei', is not an amount",
    "With decimals, an amount has no unit: write '1'.",
  ),
  misuse(1n, ["1,000", { decimals: 6 }], "is not an amount", "Write a decimal, such as '1500.25' or '1_500.25'."),
  misuse(1n, [1, { decimals: -1 }], "the number of decimals, -1, is not 0 or more"),
  misuse(1n, [1, { decimals: 256 }], "is not 255 or less"),

  refused("1.5 wei", "It has a fraction of a wei."),
  refused(
    "1.5",
    "With no unit it is read as wei, and a wei has no fraction.",
    "If it comes from formatEther, write '1.5 ether'. For a token, pass its { decimals }.",
  ),
  refused("25.5 USDC", UNITS, "For a token, expect '25.5' and pass its { decimals }."),
  refused("0.0000000001 gwei", "It has a fraction of a wei."),
  ...["1,5 ether", "", "ether", "-", "1. ether", "1  ether", "--1", "0x", "$1"].map((text) => refused(text, MALFORMED)),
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
  misuse(1, [1, { delta: 1 }], "has an unknown key, 'delta'", "It takes within or decimals."),
  misuse(1, [`0x${"00".repeat(32 * MIB + 1)}`], TOO_LARGE, LARGE),
]);
