import { runInNewContext } from "node:vm";
import BN from "bn.js";
import { BigNumber } from "ethers5";
import {
  AWAIT,
  describeMatcher,
  fails,
  holds,
  LARGE,
  misuse,
  NEEDS_PREFIX,
  NOT_A_DIGIT,
  TOO_LARGE,
  WHITESPACE,
} from "../support/cases";
import { HELLO_HASH, MIB, word } from "../support/values";

const names = { chai: ["hexEqual"], jest: ["toHexEqual", "hexEqual"] };
const ZEROS = "They differ only in leading zeros, which bytesEqual counts.";
const NEGATIVE = ["is not zero or more", "The hex of a negative integer depends on its width."];
const NO_NUMBER = "is not hex, bytes or an integer";
const code = (byte) => `0x${"60".repeat(20_000)}${byte}${"60".repeat(4575)}`;
const pasted = (text, ...reasons) => misuse(text, ["0x1234"], "is not hex", ...reasons);

describeMatcher(names, [
  holds("0xabcdef", ["0xABCDEF"], { first: "Expected '0xabcdef' not to equal '0xABCDEF'" }),
  holds("abcdef", ["0XABCDEF"]),
  holds("0x0123456789", [0x123456789]),
  holds("0xabc", ["0x0abc"]),
  holds("0x00012ab", ["0x12AB"], ZEROS),
  holds("0x", ["0x0000"], ZEROS),
  holds("0x", [0], ZEROS),
  holds("0", [0n]),
  holds(word(5), [5n], ZEROS),
  holds(BigNumber.from(255), ["0xff"]),
  holds("0x0100", [new BN(256)]),
  holds(Buffer.from("c0ffee", "hex"), ["0xC0FFEE"]),
  holds(Uint8Array.of(9, 1, 2, 9).subarray(1, 3), ["0x0102"]),
  holds(runInNewContext("Uint8Array.of(1, 2)"), ["0x0102"]),
  holds(new Uint8Array(32 * MIB), ["0x"], ZEROS, LARGE),
  holds(`0x${"00".repeat(32 * MIB)}`, ["0x"], ZEROS, LARGE),

  fails("0xabc", ["0xdef"], "First difference at byte 0 of 2.", { first: "Expected '0xabc' to equal '0xdef'" }),
  fails(code("01"), [code("02")], "First difference at byte 20000 of 24576."),
  fails(HELLO_HASH, [`${HELLO_HASH.slice(0, -1)}9`], "First difference at byte 31 of 32.", { says: [HELLO_HASH] }),
  fails("0xab01", ["0xab"], "First difference at byte 1. Expected 1 byte, received 2 bytes."),
  fails("0x00ab01", ["0xab"], "First difference at byte 0. Expected 1 byte, received 3 bytes."),
  fails(
    "0xab000000",
    ["0xab"],
    "Only padding differs: the subject has 3 more trailing zero bytes.",
    "First difference at byte 1. Expected 1 byte, received 4 bytes.",
  ),
  // None of these is padding: the digits have moved, or belong to a number.
  fails("0x00ab", ["0xab00"], "First difference at byte 0 of 2."),
  fails(word(256), [word(1)], "First difference at byte 30 of 32."),
  ...[
    [256n, 1n],
    [256, "0x01"],
    ["0x0100", 1],
    ["0x100", "0x01"],
  ].map(([subject, other]) =>
    fails(subject, [other], "First difference at byte 1. Expected 1 byte, received 2 bytes."),
  ),
  fails(word(5), [6n], "First difference at byte 31 of 32, aligned on the right. Expected 1 byte, received 32 bytes.", {
    says: [`- 0x${word(6).slice(2)}`],
  }),
  fails("0x05", ["0x000500"], "First difference at byte 0. Expected 3 bytes, received 1 byte."),
  fails(
    "0x05",
    ["0x0006"],
    "First difference at byte 1 of 2, aligned on the right. Expected 2 bytes, received 1 byte.",
  ),

  misuse("0xzz", ["0x01"], "the subject, '0xzz', is not hex", "It has 'z' at index 2.", NOT_A_DIGIT),
  misuse("0x01", ["0x1g"], "the expected value, '0x1g', is not hex", "It has 'g' at index 3.", NOT_A_DIGIT),
  pasted("", "It is empty. No bytes are written '0x'."),
  pasted("0x0x1234", "It starts with 0x twice: drop one."),
  pasted("0x120x0x", "It has 'x' at index 5.", NOT_A_DIGIT),
  pasted("1x1234", "It has 'x' at index 1.", NOT_A_DIGIT),
  pasted("0x1234 ", "It has ' ' (a space) at index 6.", WHITESPACE),
  pasted("\t0x1234", "It has '\\t' (a tab) at index 0.", WHITESPACE),
  pasted("0x1234\n", "It has '\\n' (a line feed) at index 6.", WHITESPACE),
  pasted("0x1234\r\n", "It has '\\r' (a carriage return) at index 6.", WHITESPACE),
  pasted("0x12\u00a034", "It has '\\u00a0' (a no-break space) at index 4.", WHITESPACE),
  pasted("\ufeff0x1234", "It has '\\ufeff' (a byte-order mark) at index 0.", WHITESPACE),
  pasted('"0x1234"', "It has '\"' at index 0.", "Remove the quotes: they became part of the value."),
  pasted("“0x1234”", "It has '“' (U+201C) at index 0.", "Remove the quotes: they became part of the value."),
  pasted("0x12\u04304", "It has '\u0430' (U+0430) at index 4.", "It only looks like 'a': type it again."),
  pasted("0x12\uff134", "It has '\uff13' (U+FF13) at index 4.", "It only looks like '3': type it again."),
  pasted("Ox1234", "It has 'O' at index 0.", "It only looks like '0': type it again."),
  // The low byte of U+0131 is the digit 1, and Buffer's own decoder reads it so.
  pasted("0x\u0131234", "It has '\u0131' (U+0131) at index 2.", NOT_A_DIGIT),
  // Typing the one character again, or trimming, would not make these hex.
  pasted("owner", "It has 'o' at index 0.", NOT_A_DIGIT),
  pasted("bad value", "It has ' ' (a space) at index 3.", NOT_A_DIGIT),
  pasted('"text"', "It has '\"' at index 0.", NOT_A_DIGIT),
  pasted(' "Ox12" ', "It has ' ' (a space) at index 0.", WHITESPACE),
  pasted("0x\u0080", "It has '\\u0080' (U+0080) at index 2.", NOT_A_DIGIT),
  pasted("0x🚀", "It has '🚀' (U+1F680) at index 2.", NOT_A_DIGIT),
  misuse(undefined, ["0x01"], NO_NUMBER, "It is undefined."),
  misuse("0x01", [], NO_NUMBER, "It is undefined."),
  misuse(
    { transactionHash: HELLO_HASH, gasUsed: 1 },
    [1],
    "the subject is a transaction receipt, not a return value",
    /^A write does not give/,
    /staticCall/,
    /simulate/,
  ),
  misuse([1], ["0x01"], NO_NUMBER, "It is an array."),
  misuse(Uint16Array.of(1), ["0x01"], NO_NUMBER, "It is an object."),
  misuse({ _hex: "0x01" }, ["0x01"], NO_NUMBER, "It is an object."),
  misuse({ _isBigNumber: true }, ["0x01"], NO_NUMBER, "It is an object."),
  misuse({ _isBigNumber: true, _hex: "0x0-1" }, ["0x01"], NO_NUMBER, "It is an object."),
  misuse("0x01", [1.5], NO_NUMBER, "It is not a whole number."),
  misuse("0x01", [2 ** 70], NO_NUMBER, "A number this large may have been rounded: write it as a bigint."),
  misuse("0x01", [-1n], ...NEGATIVE),
  misuse("0x01", [BigNumber.from(-1)], ...NEGATIVE),
  misuse("0x01", [new BN(-1)], ...NEGATIVE),
  misuse("0x01", ["0x01", "why"], "it takes 1 argument after the subject, but got 2"),
  misuse(Promise.resolve("0x01"), ["0x01"], ...AWAIT),
  misuse("0x01", [Promise.resolve("0x01")], ...AWAIT),
  misuse("0x01", [new Uint8Array(32 * MIB + 1)], `the expected value ${TOO_LARGE}`, LARGE),
  misuse(`0x${"00".repeat(32 * MIB + 1)}`, ["0x"], `the subject ${TOO_LARGE}`, LARGE),
]);

describeMatcher(
  names,
  [
    holds("0x00ab", ["0xAB"], ZEROS),
    holds(Uint8Array.of(1), [1]),
    fails("0x01", ["0x02"], "First difference at byte 0 of 1."),
    misuse("ab", ["0xab"], "the subject, 'ab', is not hex", NEEDS_PREFIX),
    misuse("0xab", ["0Xab"], "the expected value, '0Xab', is not hex", NEEDS_PREFIX),
  ],
  { dialect: "hardhat" },
);
