import { describeMatcher, fails, holds, misuse, NOT_A_DIGIT } from "../support/cases";

const DATA = "0xa9059cbb03e8";
const NO_FIT = "The subject has 6 bytes, so the part does not fit there.";

describeMatcher({ chai: ["includeBytes"], jest: ["toIncludeBytes"] }, [
  holds(DATA, ["0x9CBB"], "The part is at byte 2.", { first: `Expected '${DATA}' not to include '0x9CBB'` }),
  holds(DATA, [DATA], "The part is at byte 0."),
  holds(DATA, ["0x"], "The part is at byte 0."),
  holds("0x0aa0aa", [Uint8Array.of(0xaa)], "The part is at byte 2."),
  holds("0x0101020101010201010100", ["0x01010201010100"], "The part is at byte 4."),
  holds(DATA, ["0xa9059cbb", { at: 0 }], { first: `Expected '${DATA}' not to include '0xa9059cbb' at offset 0` }),
  holds(DATA, ["0x03e8", { at: 4n }]),
  holds(DATA, ["0x03e8", { at: -2 }]),
  holds(DATA, ["0xa9", { at: -6 }]),

  fails(DATA, ["0xff"], "The part is nowhere in the subject's 6 bytes."),
  fails(
    DATA,
    [`${DATA}00`],
    "The longest match, the first 6 of the part's 7 bytes, is at byte 0. Then the subject ends, where the part has 0x00.",
    "The part is nowhere in the subject's 6 bytes.",
  ),
  fails(
    "0x01ff0102aabbccddee0102ff",
    ["0x010203040506070809"],
    "The longest match, the first 2 of the part's 9 bytes, is at byte 2. Then the subject has 0xaabbccdd, where the part has 0x03040506.",
    "The part is nowhere in the subject's 12 bytes.",
  ),
  fails(
    "0x110aa0",
    ["0xaa"],
    "The part's hex digits do occur, but they start in the middle of byte 1.",
    "The part is nowhere in the subject's 3 bytes.",
  ),
  fails(
    DATA,
    ["0x03e8", { at: 0 }],
    "The part is at byte 4.",
    "Counting from byte 0 of the subject:",
    "First difference at byte 0 of 2.",
  ),
  fails(
    DATA,
    ["0x03e9", { at: -2 }],
    "The longest match, the first 1 of the part's 2 bytes, is at byte 4. Then the subject has 0xe8, where the part has 0xe9.",
    "Counting from byte 4 of the subject:",
    "First difference at byte 1 of 2.",
    { says: ["+ 0x03e8"] },
  ),
  fails(DATA, ["0x03e8", { at: 5 }], NO_FIT, "The part is at byte 4."),
  fails(DATA, ["0x03", { at: -8 }], NO_FIT, "The part is at byte 4."),
  fails(DATA, ["0x", { at: 7 }], NO_FIT, "The part is at byte 0."),

  misuse("0xzz", ["0x01"], "the subject, '0xzz', is not bytes", "It has 'z' at index 2.", NOT_A_DIGIT),
  misuse(DATA, ["0x9"], "the part, '0x9', is not bytes", "It has 1 digit, an odd number: each byte takes two."),
  misuse(DATA, ["0x03", { at: 0.5 }], "the offset, 0.5, is not an integer", "It is not a whole number."),
  misuse(DATA, ["0x03", { offset: 4 }], "has an unknown key, 'offset'", "It takes at."),
]);
