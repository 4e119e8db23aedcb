import { concat, encodeBytes32String, id, zeroPadBytes } from "ethers";
import { describeMatcher, fails, holds, LARGE, misuse, TOO_LARGE } from "../support/cases";
import { LOWER, MIB, OTHER, word } from "../support/values";

const padding = (who, zeros) => `Only padding differs: the ${who} has ${zeros}.`;

describeMatcher({ chai: ["bytesEqual"], jest: ["toBytesEqual"] }, [
  holds("0xC0FFEE", [Buffer.from("c0ffee", "hex")], {
    first: "Expected '0xC0FFEE' not to be the same bytes as bytes(0xc0ffee)",
  }),
  holds("c0ffee", ["0Xc0ffee"]),
  holds("0x", [new Uint8Array()]),

  fails("0x0102", ["0x0103"], "First difference at byte 1 of 2."),
  fails("0x0001", ["0x02"], "First difference at byte 0. Expected 1 byte, received 2 bytes."),
  fails(
    "0x00ab",
    ["0xab"],
    padding("subject", "1 more leading zero byte"),
    "First difference at byte 0. Expected 1 byte, received 2 bytes.",
  ),
  fails(
    "0xab",
    ["0xab0000"],
    padding("expected value", "2 more trailing zero bytes"),
    "First difference at byte 1. Expected 3 bytes, received 1 byte.",
  ),
  fails(
    "0x",
    ["0x00"],
    padding("expected value", "1 more leading zero byte"),
    "First difference at byte 0. Expected 1 byte, received 0 bytes.",
  ),
  fails(
    word(0xab),
    [`0xab${"00".repeat(31)}`],
    padding("subject", "31 more leading zero bytes"),
    padding("expected value", "31 more trailing zero bytes"),
    "First difference at byte 0 of 32.",
  ),

  fails(
    `0xab${"00".repeat(31)}`,
    [word(0xab)],
    padding("expected value", "31 more leading zero bytes"),
    padding("subject", "31 more trailing zero bytes"),
    "First difference at byte 0 of 32.",
  ),
  // A number that is 256 times another has not been padded.
  fails(word(256), [word(1)], "First difference at byte 30 of 32."),
  fails(word(256), [zeroPadBytes("0x01", 32)], "First difference at byte 0 of 32."),
  fails("0x01ab", ["0xab"], "First difference at byte 0. Expected 1 byte, received 2 bytes."),
  fails("0xab01", ["0xab"], "First difference at byte 1. Expected 1 byte, received 2 bytes."),
  fails("0xcd00", ["0xab"], "First difference at byte 0. Expected 1 byte, received 2 bytes."),

  // Where hashes first differ is of use only if they have much in common.
  fails(id("a"), [id("b")], { says: [`- ${id("b")}\n+ ${id("a")}`], hides: ["^"] }),
  fails(word(LOWER), [word(OTHER)]),
  fails(`0x${"11".repeat(8)}${"22".repeat(24)}`, [`0x${"11".repeat(32)}`]),
  fails(`0x${"11".repeat(9)}${"22".repeat(23)}`, [`0x${"11".repeat(32)}`], "First difference at byte 9 of 32."),
  fails(`0x${"11".repeat(31)}`, [`0x${"22".repeat(31)}`], "First difference at byte 0 of 31."),
  fails(word(1), [word(2)], "First difference at byte 31 of 32."),

  fails(
    encodeBytes32String("gold"),
    [encodeBytes32String("Göld")],
    "The subject holds the text 'gold'.",
    "The expected value holds the text 'Göld'.",
    "First difference at byte 0 of 32.",
  ),
  fails(
    encodeBytes32String("DAI"),
    ["0x444149"],
    padding("subject", "29 more trailing zero bytes"),
    "The subject holds the text 'DAI'.",
    "First difference at byte 3. Expected 3 bytes, received 32 bytes.",
  ),
  fails(
    concat([encodeBytes32String("same"), word(0)]),
    [concat([encodeBytes32String("same"), encodeBytes32String("b")])],
    "The first differing word of the expected value holds the text 'b'.",
    "First difference at byte 32 of 64.",
  ),
  ...["0x6101", "0xff", "0x610061", "0x40", "0x20"].map((start) =>
    fails(zeroPadBytes(start, 32), [zeroPadBytes("0x01", 32)], "First difference at byte 0 of 32."),
  ),
  fails(`0x${"61".repeat(32)}`, [`0x${"61".repeat(31)}62`], "First difference at byte 31 of 32."),

  misuse(
    "0xabc",
    ["0xab"],
    "the subject, '0xabc', is not bytes",
    "It has 3 digits, an odd number: each byte takes two.",
  ),
  misuse(
    { transactionHash: id("a"), gasUsed: 1 },
    ["0x01"],
    "the subject is a transaction receipt, not a return value",
    /^A write does not give/,
    /staticCall/,
    /simulate/,
  ),
  misuse("0x01", [1], "the expected value, 1, is not bytes", "It is a number, not hex or a byte array."),
  misuse("0x01", [new Uint8Array(32 * MIB + 1)], `the expected value ${TOO_LARGE}`, LARGE),
]);
