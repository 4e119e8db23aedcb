import { describeMatcher, fails, holds, misuse, NEEDS_PREFIX, NOT_A_DIGIT } from "../support/cases";
import { HELLO_HASH, MIB } from "../support/values";

const names = { chai: ["properHex"], jest: ["toBeProperHex", "properHex"] };
const BYTES = "The length counts bytes, of two digits each.";
const ODD = "It has 3 digits, an odd number: each byte takes two.";
const DIGITS = "With Hardhat's counting, the length is in digits";
const DIALECT = 'register with { dialect: "hardhat" }.';

describeMatcher(names, [
  holds("0x1234", [2], { first: "Expected '0x1234' not to be proper hex of length 2" }),
  holds("abcdef123456", [6]),
  holds("0XAB", [1n]),
  holds(HELLO_HASH, [32]),
  holds("0x", [0]),
  holds("0x1234", [], { first: "Expected '0x1234' not to be proper hex" }),

  fails("0x1234", [4], BYTES, `4 is its number of digits: write properHex(2), or ${DIALECT}`, {
    first: "Expected '0x1234' to be proper hex of length 4, but got length 2",
  }),
  fails(HELLO_HASH, [64], BYTES, `64 is its number of digits: write properHex(32), or ${DIALECT}`),
  fails(HELLO_HASH, [20], BYTES),
  fails("0x12", [0], BYTES),
  fails("0x123", [2], ODD, { first: "Expected '0x123' to be proper hex of length 2, but got 3 digits" }),
  fails("0x123", [1], ODD),
  fails("0x123", [3], ODD, `3 is its number of digits: ${DIALECT}`),
  fails("0x123", [], ODD),
  fails("0xGGGG", [2], "It has 'G' at index 2.", NOT_A_DIGIT, {
    first: "Expected '0xGGGG' to be proper hex of length 2",
  }),
  fails("", [0], "It is empty. No bytes are written '0x'."),
  fails(Uint8Array.of(1, 2), [2], "It is a byte array, not a string."),
  fails(1234, [], "It is a number, not a string."),
  fails(`0x${"0".repeat(MIB)}z`, [], `It has 'z' at index ${MIB + 2}.`, NOT_A_DIGIT),

  misuse("0x1234", [-1], "the length, -1, is not 0 or more"),
  misuse("0x1234", [2n ** 53n], "is not 9007199254740991 or less"),
  misuse("0x1234", ["4"], "the length, '4', is not an integer", "It is a string."),
  misuse("0x1234", [null], "is not an integer", "It is null."),
  misuse("0x1234", [1.5], "is not an integer", "It is not a whole number."),
  misuse("0xzz", [Number.NaN], "is not an integer", "It is not a whole number."),
]);

describeMatcher(
  names,
  [
    holds(HELLO_HASH, [64]),
    holds("0xabc", [3]),
    holds("0xabcd"),
    fails(HELLO_HASH, [32], `${DIGITS}: write properHex(64).`, { says: ["of length 32, but got length 64"] }),
    fails(HELLO_HASH, [40], `${DIGITS}.`),
    fails("0xabc", [], ODD),
    fails("abcd", [4], NEEDS_PREFIX),
    fails("0Xabcd", [4], NEEDS_PREFIX),
    fails("0xzz", [2], "It has 'z' at index 2.", NOT_A_DIGIT),
  ],
  { dialect: "hardhat" },
);
