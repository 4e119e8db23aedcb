import { createHash } from "node:crypto";
import { getBytes, hashMessage, id, keccak256 } from "ethers";
import {
  AWAIT,
  describeMatcher,
  fails,
  holds,
  LARGE,
  misuse,
  NOT_A_DIGIT,
  TOO_LARGE,
  WHITESPACE,
} from "../support/cases";
import { HELLO_HASH, MIB } from "../support/values";

const names = { chai: ["toKeccakTo", "keccakTo"], jest: ["toKeccakTo"] };
const digest = (algorithm, text) => `0x${createHash(algorithm).update(text).digest("hex")}`;
const read = (how) => (size) => `The subject was read as ${how} (${size} byte${size === 1 ? "" : "s"}).`;
const [text, bytes] = [read("UTF-8 text"), read("raw bytes")];
const DIFFERS = "First difference at byte 0 of 32.";
const SWAPPED = "The subject and the hash are swapped: the subject is the hash of the argument.";
const PREFIX = "The expected hash has the EIP-191 prefix:";
const NO_HASH = "is not a Keccak-256 hash";
const TRANSFER = "Transfer(address,address,uint256)";
const canonical = (written, form) =>
  fails(
    written,
    [id(form)],
    text(written.length),
    `The expected hash is of the signature's canonical form: ${form}`,
    DIFFERS,
  );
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

  fails("Hello", [HELLO_HASH], text(5), DIFFERS, { says: [`- ${HELLO_HASH}\n+ ${id("Hello")}\n    ^^`] }),
  fails("0x01", [HELLO_HASH], bytes(1), DIFFERS),
  fails("see 0x01", [HELLO_HASH], text(8), DIFFERS),
  fails(
    "0x01",
    [id("0x01")],
    bytes(1),
    'The expected hash is of the subject as text: pass { encoding: "text" }.',
    DIFFERS,
  ),
  fails(
    "01",
    [keccak256("0x01")],
    text(2),
    'The expected hash is of the subject as bytes: pass { encoding: "hex" }.',
    DIFFERS,
  ),
  fails(
    "0x01\n",
    [keccak256("0x01")],
    text(5),
    "It looks like hex, but is not.",
    "It has '\\n' (a line feed) at index 4.",
    WHITESPACE,
    DIFFERS,
  ),
  fails(
    " 0x01",
    [keccak256("0x01")],
    text(5),
    "It looks like hex, but is not.",
    "It has ' ' (a space) at index 0.",
    WHITESPACE,
    DIFFERS,
  ),
  fails("0x01\n", [HELLO_HASH, { encoding: "text" }], text(5), DIFFERS),
  fails(
    "hello",
    [digest("sha3-256", "hello")],
    text(5),
    "The expected hash is SHA3-256, which pads differently: Ethereum uses Keccak-256.",
    DIFFERS,
  ),
  fails(
    "hello",
    [digest("sha256", "hello")],
    text(5),
    "The expected hash is SHA-256, Solidity's sha256(): make it with keccak256().",
    DIFFERS,
  ),
  fails("hello", [hashMessage("hello")], text(5), `${PREFIX} pass { encoding: "eip191" }.`, DIFFERS),
  fails(Buffer.from("hello"), [hashMessage("hello")], bytes(5), `${PREFIX} pass { encoding: "eip191" }.`, DIFFERS),
  fails(
    HELLO_HASH,
    [hashMessage(getBytes(HELLO_HASH))],
    bytes(32),
    `${PREFIX} pass a Uint8Array and { encoding: "eip191" }.`,
    DIFFERS,
  ),
  fails(
    "hello",
    [keccak256(HELLO_HASH)],
    text(5),
    "The expected hash comes from hashing the subject twice: drop one keccak256().",
    DIFFERS,
  ),
  fails(
    "hello",
    [id(HELLO_HASH)],
    text(5),
    "The expected hash comes from hashing twice, the second time over the hex string.",
    DIFFERS,
  ),
  fails(
    HELLO_HASH,
    [HELLO_HASH],
    bytes(32),
    "The subject is already that hash, so this hashes twice: compare with hexEqual.",
    DIFFERS,
  ),
  fails(keccak256(HELLO_HASH), [HELLO_HASH], bytes(32), SWAPPED, DIFFERS),
  canonical("Transfer(address from, address to, uint value)", TRANSFER),
  canonical("event Transfer(address indexed from, address indexed to, uint256 value);", TRANSFER),
  canonical(
    "function fill(tuple(int a, bytes b)[2][] calldata orders) external view returns (bool ok)",
    "fill((int256,bytes)[2][])",
  ),
  fails(
    wide.replaceAll("256", ""),
    [id(wide)],
    text(1002),
    "The expected hash is of the signature's canonical form: no names, no spaces, uint256 for uint",
    DIFFERS,
  ),
  fails("Transfer(address from)", [id(TRANSFER)], text(22), DIFFERS),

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
    `the encoding, 'toString', is not "text", "hex", "packed", "abi", "eip191" or "eip712"`,
  ),
  misuse("hello", [Promise.resolve(HELLO_HASH)], ...AWAIT),
  misuse(new Uint8Array(32 * MIB + 1), [HELLO_HASH], `the subject ${TOO_LARGE}`, LARGE),
  misuse("hello", [new Uint8Array(32 * MIB + 1)], `the hash ${TOO_LARGE}`, LARGE),
  misuse("a".repeat(32 * MIB + 1), [HELLO_HASH], `the subject ${TOO_LARGE}`, LARGE),
]);
