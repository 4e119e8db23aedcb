import { createHash } from "node:crypto";
import { concat, encodeBytes32String, getBytes, hashMessage, id, keccak256, namehash } from "ethers";
import { BigNumber } from "ethers5";
import {
  AWAIT,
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
import { HELLO_HASH, MIB, word } from "../support/values";

const names = { chai: ["toKeccakTo", "keccakTo"], jest: ["toKeccakTo"] };
const digest = (algorithm, text) => `0x${createHash(algorithm).update(text).digest("hex")}`;
const read = (how) => (size) => `The subject was read as ${how} (${size} byte${size === 1 ? "" : "s"}).`;
const [text, bytes] = [read("UTF-8 text"), read("raw bytes")];
const SWAPPED = "The subject and the hash are swapped: the subject is the hash of the argument.";
const PREFIX = "The expected hash has the EIP-191 prefix.";
const NO_HASH = "is not a Keccak-256 hash";
const TRANSFER = "Transfer(address,address,uint256)";
const canonical = (written, form) =>
  fails(
    written,
    [id(form)],

    `The expected hash is of the signature's canonical form, with no names, no spaces and uint256 for uint: ${form}`,
    text(written.length),
  );
const PADDED = "The expected hash is of the subject padded to 32 bytes";
const ADMIN_SLOT = "0xb53127684a568b3173ae13b9f8a6016e243e63b6e8ee1178d6a717850b5d6103";
const MAIN_SLOT = "0x183a6125c38840424c4a85fa12bab2ab606c4b6d0e7cc73c0c06ba5300eab500";
const MAIL_TYPE = "Mail(Person[2] to,string body)Person(address wallet)";
const ZERO_LED = Array.from({ length: 2000 }, (_, index) => `n${index}`).find((name) => id(name).startsWith("0x00"));
const wide = `f(${Array(200).fill("uint256").join(",")})`;

describeMatcher(names, [
  holds("hello", [HELLO_HASH], text(5), { first: `Expected 'hello' not to hash to '${HELLO_HASH}'` }),
  holds("hello", [HELLO_HASH.slice(2).toUpperCase(), {}], text(5)),
  holds("hello", [getBytes(HELLO_HASH), { encoding: undefined }], text(5)),
  holds("0x68656c6c6f", [HELLO_HASH], bytes(5)),
  holds(Buffer.from("hello"), [HELLO_HASH], bytes(5)),
  holds("", [id("")], text(0)),
  holds("0x", [id("")], bytes(0)),
  holds("01", [id("01")], text(2)),
  holds("0X01", [id("0X01")], text(4)),
  holds("0xz", [id("0xz")], text(3)),
  holds("01", [keccak256("0x01"), { encoding: "hex" }], bytes(1)),
  holds("0x123", [id("0x123"), { encoding: "text" }], text(5)),
  holds("é🚀", [keccak256("0xc3a9f09f9a80")], text(6)),

  fails("Hello", [HELLO_HASH], text(5), { says: [`- ${HELLO_HASH}\n+ ${id("Hello")}`], hides: ["^"] }),
  fails("0x01", [HELLO_HASH], bytes(1)),
  fails("see 0x01", [HELLO_HASH], text(8)),
  fails(
    "0x01",
    [id("0x01")],

    "The expected hash is of the subject as text.",
    ifMeant('pass { encoding: "text" }'),
    bytes(1),
  ),
  fails(
    "01",
    [keccak256("0x01")],

    "The expected hash is of the subject as bytes.",
    ifMeant('pass { encoding: "hex" }'),
    text(2),
  ),
  fails(
    "0x01\n",
    [keccak256("0x01")],

    "It looks like hex, but is not.",
    "It has '\\n' (a line feed) at index 4.",
    WHITESPACE,
    text(5),
  ),
  fails(
    " 0x01",
    [keccak256("0x01")],

    "It looks like hex, but is not.",
    "It has ' ' (a space) at index 0.",
    WHITESPACE,
    text(5),
  ),
  fails("0x01\n", [HELLO_HASH, { encoding: "text" }], text(5)),
  fails(
    "hello",
    [digest("sha3-256", "hello")],

    "The expected hash is SHA3-256, which pads differently from Ethereum's Keccak-256.",
    text(5),
  ),
  fails(
    "hello",
    [digest("sha256", "hello")],

    "The expected hash is SHA-256, as Solidity's sha256() makes it.",
    text(5),
  ),
  fails("hello", [hashMessage("hello")], PREFIX, ifMeant('pass { encoding: "eip191" }'), text(5)),
  fails(Buffer.from("hello"), [hashMessage("hello")], PREFIX, ifMeant('pass { encoding: "eip191" }'), bytes(5)),
  fails(
    HELLO_HASH,
    [hashMessage(getBytes(HELLO_HASH))],

    PREFIX,
    ifMeant('pass a Uint8Array and { encoding: "eip191" }'),
    bytes(32),
  ),
  fails(
    "hello",
    [keccak256(HELLO_HASH)],

    "The expected hash comes from hashing the subject twice.",
    text(5),
  ),
  fails(
    "hello",
    [id(HELLO_HASH)],

    "The expected hash comes from hashing twice, the second time over the hex string.",
    text(5),
  ),
  fails(
    HELLO_HASH,
    [HELLO_HASH],

    "The subject is already that hash, so this hashes twice.",
    ifMeant("compare with hexEqual"),
    bytes(32),
  ),
  fails(keccak256(HELLO_HASH), [HELLO_HASH], SWAPPED, bytes(32)),
  canonical("Transfer(address from, address to, uint value)", TRANSFER),
  canonical("event Transfer(address indexed from, address indexed to, uint256 value);", TRANSFER),
  canonical(
    "function fill(tuple(int a, bytes b)[2][] calldata orders) external view returns (bool ok)",
    "fill((int256,bytes)[2][])",
  ),
  fails(
    wide.replaceAll("256", ""),
    [id(wide)],

    "The expected hash is of the signature's canonical form, with no names, no spaces and uint256 for uint.",
    text(1002),
  ),
  fails("hello", [`${HELLO_HASH.slice(0, -1)}9`], text(5), "First difference at byte 31 of 32.", {
    says: [`\n${" ".repeat(66)}^^`],
  }),

  // A token's id.
  holds("hello", [BigInt(HELLO_HASH)], text(5)),
  holds("hello", [BigNumber.from(HELLO_HASH)], text(5)),
  holds(ZERO_LED, [BigInt(id(ZERO_LED))], text(ZERO_LED.length)),
  fails("hello", [1n], text(5), { says: [`- ${word(1)}`] }),
  ...[-1n, 2n ** 256n].map((hash) => misuse("hello", [hash], "is not from 0 to 2^256 - 1")),
  misuse("hello", [1], NO_HASH, "It is a number, not hex or a byte array."),

  // Slots and names. Those of ERC-1967 and ERC-7201 are the ones that the standards give.
  fails("0x02", [keccak256(word(2))], `${PADDED} on the left, as a number, an address or a storage slot is.`, bytes(1)),
  fails("gold", [keccak256(encodeBytes32String("gold"))], `${PADDED} on the right, as a bytes32 is.`, text(4)),
  fails("0x02", [keccak256(word(3))], bytes(1)),
  fails(concat([word(2), "0x00"]), [keccak256(word(2))], bytes(33)),
  ...["pay.gold.eth", "Gold.eth"].map((name) =>
    fails(
      name,
      [namehash(name)],
      "The expected hash is the subject's ENS namehash, which hashes it label by label.",
      text(name.length),
    ),
  ),
  fails("", [word(0)], "The expected hash is the subject's ENS namehash, which hashes it label by label.", text(0)),
  fails("gold.eth", [namehash("lead.eth")], text(8)),
  fails(
    "eip1967.proxy.admin",
    [ADMIN_SLOT],
    "The expected hash is the subject's hash minus 1, as an ERC-1967 slot is.",
    text(19),
    "First difference at byte 31 of 32.",
  ),
  fails("eip1967.proxy.beacon", [ADMIN_SLOT], text(20)),
  fails(
    "example.main",
    [MAIN_SLOT],
    "The expected hash is the subject's ERC-7201 slot, which is hashed again and ends in a zero byte.",
    text(12),
  ),
  fails("example.other", [MAIN_SLOT], text(13)),

  // Type strings.
  ...[
    "Mail(Person[2] to, string  body)Person(address wallet)",
    " Mail ( Person [ 2 ] to,string body )\nPerson(address wallet)",
  ].map((spaced) =>
    fails(
      spaced,
      [id(MAIL_TYPE)],
      `The subject has a stray space, and the expected hash is of it without: ${MAIL_TYPE}`,
      text(spaced.length),
    ),
  ),
  fails(
    MAIL_TYPE,
    [id(MAIL_TYPE.replace(",", ", "))],
    "The expected hash is of the subject with a space after each comma, which no selector or type hash has.",
    text(MAIL_TYPE.length),
  ),
  fails("Mail(string to, string body)", [id(MAIL_TYPE)], text(28)),
  fails("a,b", [id("a, b")], text(3)),
  fails("Transfer(address from)", [id(TRANSFER)], text(22)),

  misuse(
    "0x123",
    [HELLO_HASH],
    "the subject, '0x123', is not bytes",
    "It has 3 digits, an odd number: each byte takes two.",
    'To hash its characters, pass { encoding: "text" }.',
  ),
  misuse(
    1,
    [HELLO_HASH],
    "the subject, 1, is not a string or a byte array",
    "It is a number, whose bytes are unknown: give an encoding, with types for Solidity values.",
  ),
  misuse(
    "hello",
    [HELLO_HASH, { encoding: "hex" }],
    "the subject, 'hello', is not bytes",
    "It has 'h' at index 0.",
    NOT_A_DIGIT,
  ),
  misuse(
    Buffer.from("hello"),
    [HELLO_HASH, { encoding: "text" }],
    "the subject, bytes(0x68656c6c6f), is not text",
    "It is a byte array, not a string.",
  ),
  misuse("a\ud83d", [keccak256("0x61efbfbd")], "is not valid Unicode", "It has half a surrogate pair at index 1."),
  misuse("hello", ["0x12"], `the hash, '0x12', ${NO_HASH}`, "It has 2 digits; the hash has 64 (32 bytes)."),
  misuse("hello", [], NO_HASH, "It is undefined, not hex or a byte array."),
  misuse(HELLO_HASH, ["hello"], NO_HASH, SWAPPED),
  misuse(keccak256("0xa9059cbb"), ["0xa9059cbb"], NO_HASH, SWAPPED),
  misuse(id("0x01"), ["0x01", { encoding: "text" }], NO_HASH, SWAPPED),
  misuse(HELLO_HASH, ["goodbye"], NO_HASH, "It has 'g' at index 0.", NOT_A_DIGIT),
  misuse(
    "transfer(address,uint256)",
    ["0xa9059cbb"],
    NO_HASH,
    "It has 8 digits; the hash has 64 (32 bytes).",
    "That is the size of a selector: check one with abiDecodeTo(signature).",
  ),
  misuse(
    "hello",
    [HELLO_HASH, { encodng: "text" }],
    "the options argument has an unknown key, 'encodng'",
    "It takes encoding, types or bits.",
  ),
  misuse(
    "hello",
    [HELLO_HASH, "text"],
    "the options argument, 'text', is not an object",
    "It takes encoding, types or bits.",
  ),
  misuse(
    "hello",
    [HELLO_HASH, { encoding: "toString" }],
    `the encoding, 'toString', is not "text", "hex", "packed", "abi", "eip191", "eip712", "eip712Domain" or "eip712Struct"`,
  ),
  misuse("hello", [Promise.resolve(HELLO_HASH)], ...AWAIT),
  misuse(new Uint8Array(32 * MIB + 1), [HELLO_HASH], `the subject ${TOO_LARGE}`, LARGE),
  misuse("hello", [new Uint8Array(32 * MIB + 1)], `the hash ${TOO_LARGE}`, LARGE),
  misuse("a".repeat(32 * MIB + 1), [HELLO_HASH], `the subject ${TOO_LARGE}`, LARGE),
]);
