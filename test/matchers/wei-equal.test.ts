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
const more = (distance) => `The actual value is ${distance} more than expected.`;
const less = (distance) => `The actual value is ${distance} less than expected.`;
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
  holds(ETHER - 10n ** 9n, ["1 ether", { within: "1 gwei" }], less("1 gwei"), {
    first: "Expected 0.999999999 ether not to be within 1 gwei of 1 ether",
  }),
  holds(11, [10, { within: 1 }], more("1")),
  holds(10, [10, { within: 0 }]),

  fails(ETHER + 1n, ["1 ether"], more("1 wei"), {
    first: "Expected 1.000000000000000001 ether to equal 1 ether",
  }),
  fails(999_999, ["1 mwei"], less("1 wei"), {
    first: "Expected 999999 wei to equal 0.001 gwei",
    says: ["- 1000000 wei\n+  999999 wei"],
  }),
  fails("1 finney", [-1], more("0.001000000000000001 ether"), { says: [`- ${" ".repeat(14)}-1 wei`] }),
  fails(12, [10, { within: 1 }], more("2"), { first: "Expected 12 to be within 1 of 10" }),
  fails(1n << 300n, [0], more(`0x1${"0".repeat(75)}`)),
  fails(1n << 256n, ["0 wei"], more(`0x1${"0".repeat(64)} wei`)),

  // Ether units are shown only if the test wrote one, in any of the three places.
  ...[86401, "86401", "0x15181", "8.6401e4"].map((expected) =>
    fails(86400n, [expected], less("1"), { first: "Expected 86400 to equal 86401", hides: [" wei", " ether"] }),
  ),
  fails("0xf", ["-0xf"], more("30"), { says: ["- -15\n+  15"], hides: [" wei"] }),
  fails(5, [7, { within: "1 WEI" }], less("2 wei")),

  // As Solidity writes numbers.
  ...["1e18", "1E18", "0.1e19", ".001e21", "10e17", "1e1_8", "1_000_000_000 gwei", "1e9gwei", "1000e-3 ether"].map(
    (text) => holds(ETHER, [text]),
  ),
  holds(ETHER, ["0x0de0_b6b3_A764_0000"]),
  holds("-0.5e18", [-ETHER / 2n]),
  holds(1_000_001n, ["0.001_000_001 gwei"]),
  holds(10n ** 1000n, ["1e1000"]),
  holds(0, ["0e-1000"]),
  holds(1_000_500_000n, ["1_000.5", { decimals: 6 }]),
  refused("1e-1", "It has a fraction of a wei."),
  refused("1.25e1", "It has a fraction of a wei."),
  ...["1e1001", "1e-1001", `1e${"9".repeat(400)}`].map((text) =>
    refused(text, "Its exponent is not from -1000 to 1000."),
  ),
  ...["_1", "1_", "1__0", "1_.5", "1._5", "1_e5", "1e_5", "1_ ether", "1e+18", "1e1.5", "e18", ".", "-0x"].map((text) =>
    refused(text, MALFORMED),
  ),
  ...["0x_1", "0x1_", "0x1__1"].map((text) => refused(text, /^It has '_' at index/, NOT_A_DIGIT)),
  refused("10x", UNITS),
  ...[
    [1n, ["1e6", { decimals: 6 }]],
    [1n, ["1e6", { decimals: 0 }]],
    ["1e6", ["1", { decimals: 6 }]],
    [1n, ["1", { decimals: 6, within: "1e-2" }]],
  ].map(([subject, args]) =>
    misuse(
      subject,
      args,
      "is not an amount",
      "With decimals, an exponent could mean whole tokens or the smallest unit: write the digits out.",
    ),
  ),

  // A percentage is of the expected amount, whatever its sign.
  holds(1010n, [1000n, { within: "1%" }], `${more("10")} The tolerance is 10.`, {
    first: "Expected 1010 not to be within 1% of 1000",
  }),
  fails(1011n, [1000n, { within: "1%" }], `${more("11")} The tolerance is 10.`),
  holds(50n, [100n, { within: "50 %" }], `${less("50")} The tolerance is 50.`),
  fails(100n, [50n, { within: "50%" }], `${more("50")} The tolerance is 25.`),
  holds(-995n, [-1000n, { within: ".5%" }], `${more("5")} The tolerance is 5.`),
  fails(201n, [199n, { within: "1%" }], `${more("2")} The tolerance is 1.`),
  holds(0n, [0n, { within: "0%" }]),
  fails(1n, [0n, { within: "100%" }], `${more("1")} The tolerance is 0.`),
  holds(10n ** 30n + 1n, [10n ** 30n, { within: `0.${"0".repeat(27)}1%` }], `${more("1")} The tolerance is 1.`),
  fails(10n ** 30n + 2n, [10n ** 30n, { within: `0.${"0".repeat(27)}1%` }], `${more("2")} The tolerance is 1.`),
  holds(1, [1, { within: `${"1".padStart(999, "0")}%` }]),
  fails(ETHER, ["1.1 ether", { within: "2.5%" }], `${less("0.1 ether")} The tolerance is 0.0275 ether.`),
  holds(24_750_000n, ["25", { decimals: 6, within: "1%" }], `${less("0.25 tokens")} The tolerance is 0.25 tokens.`),
  fails(ETHER + 5n, ["1", { within: "1%" }], noUnit("expected value"), ifMeant("write '1 ether'"), /more than/),
  misuse(1, [1, { within: "-1%" }], "the tolerance, '-1%', is not 0 or more"),
  ...["%", ".%", "1.%", "1%%", "%1", "1,5%", "1% ", "x1%", `${"1".repeat(1000)}%`].map((within) =>
    misuse(1, [1, { within }], "is not a percentage", "Write it as '1%' or '0.05%'."),
  ),
  refused("1%", MALFORMED),

  // Amounts in the wrong decimals.
  fails(
    parseUnits("25", 18),
    [parseUnits("25", 6)],
    power("subject", 12, "expected value"),
    more("24999999999975000000"),
  ),
  fails(-5, [-5000], power("expected value", 3, "subject"), more("4995")),
  ...[
    [500, 5],
    [5001, 5],
    [10_000, 5],
    [-5000, 5],
    [5000, 0],
  ].map(([received, expected]) => fails(received, [expected], /^The actual value is \d+ (more|less)/)),
  fails(
    formatEther(ETHER),
    [ETHER],
    noUnit("subject"),
    ifMeant("write '1.0 ether'"),
    power("expected value", 18, "subject"),
    /less than expected\.$/,
  ),
  fails(ETHER + 1n, ["1", { within: 1 }], noUnit("expected value"), ifMeant("write '1 ether'"), more(`${ETHER}`)),
  fails(formatEther(2n * ETHER), [ETHER], /less than expected\.$/),

  // Tokens.
  ...[0, 1, 6, 18n, 40].map((decimals) =>
    holds(parseUnits("25", decimals), ["25", { decimals }], { first: "Expected 25 tokens not to equal 25 tokens" }),
  ),
  holds("25500000", ["25.5", { decimals: 6 }]),
  ...[25, "0x19"].map((units) =>
    holds(25n, [units, { decimals: 6 }], { first: "Expected 0.000025 tokens not to equal 0.000025 tokens" }),
  ),
  holds(-990_000n, ["-1", { decimals: 6, within: "0.01" }], more("0.01 tokens"), {
    first: "Expected -0.99 tokens not to be within 0.01 tokens of -1 tokens",
  }),
  fails(25_000_000n, ["26", { decimals: 6, within: 1 }], less("1 token"), {
    says: ["- 26000000 units\n+ 25000000 units"],
    hides: [" wei", "gwei"],
  }),
  fails(
    25_000_000n,
    [25, { decimals: 6 }],
    asTokens("expected value"),
    ifMeant("write '25'"),
    power("subject", 6, "expected value"),
    /more than expected\.$/,
  ),
  fails(25_000_000n, [26, { decimals: 6 }], /more than expected\.$/),
  fails(25n, ["25", { decimals: 1 }], less("22.5 tokens")),
  fails(250n, ["2.5", { decimals: 1 }], more("22.5 tokens")),
  fails(
    "1",
    [ETHER, { decimals: 18 }],
    asTokens("subject"),
    ifMeant("pass it as it was before formatUnits"),
    power("expected value", 18, "subject"),
    /less than expected\.$/,
  ),
  fails(1n << 300n, [0, { decimals: 6 }], more(`0x1${"0".repeat(75)} units`)),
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
