import { describeMatcher, fails, holds, misuse, NOT_A_DIGIT } from "../support/cases";

const DATA = "0xa9059cbb03e8";
const NO_FIT = "The subject has 6 bytes, so the part does not fit there.";

describeMatcher({ chai: ["includeBytes"], jest: ["toIncludeBytes"] }, [
  holds(DATA, ["0x9CBB"], "It is at byte 2.", { first: `Expected '${DATA}' not to include '0x9CBB'` }),
  holds(DATA, [DATA], "It is at byte 0."),
  holds(DATA, ["0x"], "It is at byte 0."),
  holds("0x0aa0aa", [Uint8Array.of(0xaa)], "It is at byte 2."),
  holds("0x0101020101010201010100", ["0x01010201010100"], "It is at byte 4."),
  holds(DATA, ["0xa9059cbb", { at: 0 }], { first: `Expected '${DATA}' not to include '0xa9059cbb' at offset 0` }),
  holds(DATA, ["0x03e8", { at: 4n }]),
  holds(DATA, ["0x03e8", { at: -2 }]),
  holds(DATA, ["0xa9", { at: -6 }]),

  fails(DATA, ["0xff"], "It is nowhere in the subject's 6 bytes."),
  fails(
    DATA,
    [`${DATA}00`],
    "Its longest start, 6 of its 7 bytes, is at byte 0. Then the subject ends, where the part has 0x00.",
    "It is nowhere in the subject's 6 bytes.",
  ),
  fails(
    "0x01ff0102aabbccddee0102ff",
    ["0x010203040506070809"],
    "Its longest start, 2 of its 9 bytes, is at byte 2. Then the subject has 0xaabbccdd, where the part has 0x03040506.",
    "It is nowhere in the subject's 12 bytes.",
  ),
  fails(
    "0x110aa0",
    ["0xaa"],
    "Its digits do occur, but off a byte boundary: from the middle of byte 1.",
    "It is nowhere in the subject's 3 bytes.",
  ),
  fails(
    DATA,
    ["0x03e8", { at: 0 }],
    "It is at byte 4.",
    "Counting from byte 0 of the subject:",
    "First difference at byte 0 of 2.",
  ),
  fails(
    DATA,
    ["0x03e9", { at: -2 }],
    "Its longest start, 1 of its 2 bytes, is at byte 4. Then the subject has 0xe8, where the part has 0xe9.",
    "Counting from byte 4 of the subject:",
    "First difference at byte 1 of 2.",
    { says: ["+ 0x03e8"] },
  ),
  fails(DATA, ["0x03e8", { at: 5 }], NO_FIT, "It is at byte 4."),
  fails(DATA, ["0x03", { at: -8 }], NO_FIT, "It is at byte 4."),
  fails(DATA, ["0x", { at: 7 }], NO_FIT, "It is at byte 0."),

  misuse("0xzz", ["0x01"], "the subject, '0xzz', is not bytes", "It has 'z' at index 2.", NOT_A_DIGIT),
  misuse(DATA, ["0x9"], "the part, '0x9', is not bytes", "It has 1 digit, an odd number: each byte takes two."),
  misuse(DATA, ["0x03", { at: 0.5 }], "the offset, 0.5, is not an integer", "It is not a whole number."),
  misuse(DATA, ["0x03", { offset: 4 }], "has an unknown key, 'offset'", "It takes at."),
]);
