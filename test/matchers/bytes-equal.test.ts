import { describeMatcher, fails, holds, LARGE, misuse, TOO_LARGE } from "../support/cases";
import { MIB, word } from "../support/values";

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
    "First difference at byte 0. Expected 1 byte, received 2 bytes.",
    padding("subject", "1 more leading zero byte"),
  ),
  fails(
    "0xab",
    ["0xab0000"],
    "First difference at byte 1. Expected 3 bytes, received 1 byte.",
    padding("expected value", "2 more trailing zero bytes"),
  ),
  fails(
    "0x",
    ["0x00"],
    "First difference at byte 0. Expected 1 byte, received 0 bytes.",
    padding("expected value", "1 more leading zero byte"),
  ),
  fails(
    word(0xab),
    [`0xab${"00".repeat(31)}`],
    "First difference at byte 0 of 32.",
    padding("subject", "31 more leading zero bytes"),
    padding("expected value", "31 more trailing zero bytes"),
  ),

  misuse(
    "0xabc",
    ["0xabc"],
    "the subject, '0xabc', is not bytes",
    "It has 3 digits, an odd number: each byte takes two.",
  ),
  misuse("0x01", [1], "the expected value, 1, is not bytes", "It is a number, not hex or a byte array."),
  misuse("0x01", [new Uint8Array(32 * MIB + 1)], `the expected value ${TOO_LARGE}`, LARGE),
]);
