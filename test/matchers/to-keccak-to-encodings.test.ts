import {
  AbiCoder,
  concat,
  getBytes,
  hashMessage,
  id,
  keccak256,
  solidityPackedKeccak256,
  TypedDataEncoder,
  toUtf8Bytes,
  Wallet,
} from "ethers";
import { BigNumber } from "ethers5";
import { hashTypedData } from "viem";
import { AWAIT, describeMatcher, fails, holds, ifMeant, LARGE, misuse, TOO_DEEP, TOO_LARGE } from "../support/cases";
import { CHECKSUMMED, HELLO_HASH, KEY, LOWER, MIB, nested, OTHER, SECRET, word } from "../support/values";

const coder = AbiCoder.defaultAbiCoder();
const abiHash = (types, values) => keccak256(coder.encode(types, values));
const read = (how) => (size) => `The subject was read as ${how} (${size} bytes).`;
const [packed, abi, message, text] = [
  "packed values",
  "ABI-encoded values",
  "a personal_sign message",
  "UTF-8 text",
].map(read);
const TYPED = read("EIP-712 typed data")(66);
const PAIR = ["address", "uint96"];
const wallet = new Wallet(KEY);

const abiHolds = (types, values, forEthers = values) =>
  holds(
    values,
    [abiHash(types, forEthers), { encoding: "abi", types }],
    abi(getBytes(coder.encode(types, forEthers)).length),
  );
const packedHolds = (types, values, size) =>
  holds(values, [solidityPackedKeccak256(types, values), { encoding: "packed", types }], packed(size));
const abiMisuse = (types, values, ...rest) => misuse(values, [HELLO_HASH, { encoding: "abi", types }], ...rest);
const unpackable = (type) =>
  misuse(
    [[]],
    [HELLO_HASH, { encoding: "packed", types: ["bool", type] }],
    `Solidity cannot pack ${type}`,
    "Packed mode takes no struct, and no array whose elements vary in size.",
  );

// The example of EIP-712, with the hash that it gives.
const MAIL = {
  domain: {
    name: "Ether Mail",
    version: "1",
    chainId: 1,
    verifyingContract: "0xCcCCccccCCCCcCCCCCCcCcCccCcCCCcCcccccccC",
  },
  types: {
    Person: [
      { name: "name", type: "string" },
      { name: "wallet", type: "address" },
    ],
    Mail: [
      { name: "from", type: "Person" },
      { name: "to", type: "Person" },
      { name: "contents", type: "string" },
    ],
  },
  primaryType: "Mail",
  message: {
    from: { name: "Cow", wallet: "0xCD2a3d9F938E13CD947Ec05AbC7FE734Df8DD826" },
    to: { name: "Bob", wallet: "0xbBbBBBBbbBBBbbbBbbBbbbbBBbBbbbbBbBbbBBbB" },
    contents: "Hello, Bob!",
  },
};
const MAIL_HASH = "0xbe609aee343fb3c4b28e1df9e632fca64fcfaede20f02e86244efddf30957bd2";
const EIP712 = { encoding: "eip712" };
const single = (type, value) => ({
  domain: {},
  types: { intent: [{ name: "a", type }] },
  primaryType: "intent",
  message: { a: value },
});
const likeEthers = (data) => holds(data, [TypedDataEncoder.hash(data.domain, data.types, data.message), EIP712], TYPED);
const likeViem = (data, reading = TYPED) => holds(data, [hashTypedData(data), EIP712], reading);
const typedMisuse = (change, ...rest) => misuse({ ...MAIL, ...change }, [MAIL_HASH, EIP712], ...rest);
const TREE = { domain: {}, types: { Tree: [{ name: "kids", type: "Tree[]" }] }, primaryType: "Tree" };
const endless = { kids: [] };
endless.kids.push(endless);

// Keccak of no bytes at each width, from the Keccak team's known-answer tests.
const EMPTY = {
  224: "0xf71837502ba8e10837bdd8d365adb85591895602fc552b48b7390abd",
  384: "0x2c23146a63a29acf99e73b88f8c24eaa7dc60aa771780ccc006afbfa8fe2479b2dd2b21362337441ac12b515911957ff",
  512: "0x0eab42de4c3ceb9235fc91acffe746b29c29a8c366b7c60e4e67c466f36a4304c00fa9caf9d87976ba469bcbe06713b435f091ef2769fb160cdab33d3670680e",
};

describeMatcher({ chai: ["toKeccakTo", "keccakTo"], jest: ["toKeccakTo"] }, [
  packedHolds(PAIR, [LOWER, 7n], 32),
  packedHolds(["string", "int8", "bool", "bytes2", "bytes"], ["é!", -23, false, "0xc0de", "0x"], 7),
  packedHolds(["int8[]", "bytes1[2]", "address[]", "bool[]"], [[-1], ["0x01", "0x02"], [LOWER], []], 128),
  packedHolds([], [], 0),
  holds([[[1, 2]]], [keccak256(concat([word(1), word(2)])), { encoding: "packed", types: ["uint8[2][]"] }], packed(64)),
  holds(
    [Array(200_000).fill(0)],
    [keccak256(new Uint8Array(6_400_000)), { encoding: "packed", types: ["uint8[]"] }],
    packed(6_400_000),
    LARGE,
  ),
  abiHolds(["uint8", "int8", "int8", "uint", "int"], [255, -128, 127, 2n ** 256n - 1n, -(2n ** 255n)]),
  abiHolds(
    ["uint16", "uint16", "int16", "int16", "uint16"],
    ["300", "0x12c", "-300", "-0x12c", BigNumber.from(3)],
    [300, 300, -300, -300, 3],
  ),
  abiHolds(["address", "address payable"], [CHECKSUMMED.replace("a", "A"), wallet], [LOWER, wallet.address]),
  abiHolds(["(uint8 id, string[] tags)[] orders"], [[{ id: 1, tags: ["a", ""], extra: 1 }, [2, []]]]),
  abiHolds(["bytes", "bytes1"], [Buffer.from("hi"), "0xAB"]),
  holds([nested(64)], [keccak256(word(1)), { encoding: "abi", types: [`uint8${"[1]".repeat(64)}`] }], abi(32)),
  holds(
    [`0x${"11".repeat(24)}`],
    [abiHash(["bytes24"], [`0x${"11".repeat(24)}`]), { encoding: "abi", types: ["function"] }],
    abi(32),
  ),
  holds("0x01", [hashMessage("0x01"), { encoding: "eip191" }], message(31)),
  holds(Uint8Array.of(1), [hashMessage(Uint8Array.of(1)), { encoding: "eip191" }], message(28)),
  holds("é".repeat(5), [hashMessage("é".repeat(5)), { encoding: "eip191" }], message(38)),
  ...[224, 384, 512].map((bits) => holds("", [EMPTY[bits], { bits }], text(0))),

  holds(MAIL, [MAIL_HASH, EIP712], TYPED),
  likeEthers({
    ...MAIL,
    domain: { version: "", chainId: "0x1", salt: HELLO_HASH, name: null, verifyingContract: undefined },
  }),
  likeEthers({
    ...MAIL,
    types: { ...MAIL.types, Mail: [{ name: "to", type: "Person[][1]" }] },
    message: { to: [[MAIL.message.to]] },
  }),
  likeEthers(single("uint", "5")),
  likeEthers(single("bytes[]", ["0x", Uint8Array.of(1)])),
  likeViem({ ...MAIL, types: { ...MAIL.types, EIP712Domain: [{ name: "chainId", type: "uint64" }] } }),
  likeViem({ ...TREE, message: { kids: [{ kids: [] }] } }),
  likeViem({ ...MAIL, primaryType: "EIP712Domain" }, read("EIP-712 typed data")(34)),

  fails(
    [LOWER, 7n],
    [abiHash(PAIR, [LOWER, 7n]), { encoding: "packed", types: PAIR }],

    "The expected hash is of abi.encode(…).",
    ifMeant('pass { encoding: "abi" }'),
    packed(32),
  ),
  fails(
    [LOWER, 7n],
    [solidityPackedKeccak256(PAIR, [LOWER, 7n]), { encoding: "abi", types: PAIR }],

    "The expected hash is of abi.encodePacked(…).",
    ifMeant('pass { encoding: "packed" }'),
    abi(64),
  ),
  fails([OTHER, 7n], [HELLO_HASH, { encoding: "packed", types: PAIR }], packed(32)),
  fails([[1]], [HELLO_HASH, { encoding: "abi", types: ["(uint8)"] }], abi(32)),
  fails(
    "hello",
    [HELLO_HASH, { encoding: "eip191" }],

    "The expected hash is of the subject as text, with no EIP-191 prefix.",
    ifMeant('pass { encoding: "text" }'),
    message(32),
  ),
  fails(
    "0x01",
    [hashMessage(Uint8Array.of(1)), { encoding: "eip191" }],

    "The expected hash is of the message as bytes.",
    ifMeant("pass a Uint8Array"),
    message(31),
  ),
  fails("ab", [EMPTY[512], { bits: 512 }], text(2), {
    says: [`- ${EMPTY[512]}\n+ 0x`],
  }),

  abiMisuse(["uint8"], [256], "the subject at [0], 256, is not a valid uint8", "The range is 0 to 2^8 - 1."),
  abiMisuse(["uint8 a"], [-1], "the subject at .a, -1, is not a valid uint8", "The range is 0 to 2^8 - 1."),
  abiMisuse(["int8[]"], [[0, 128]], "the subject at [0][1], 128, is not a valid int8", "The range is -2^7 to 2^7 - 1."),
  abiMisuse(["int8"], [-129], "is not a valid int8", "The range is -2^7 to 2^7 - 1."),
  abiMisuse(
    ["uint256"],
    [1e18],
    "is not a valid uint256",
    "A number this large may have been rounded: write it as a bigint.",
  ),
  ...["", "0x", " 1", "1 ", "1.0", "0b1", "a0x1", "0".repeat(1001)].map((value) =>
    abiMisuse(
      ["uint8"],
      [value],
      "is not a valid uint8",
      "Write a whole number, such as '1000', '0x3e8', '1e18' or '1.5 ether'.",
    ),
  ),
  abiMisuse(["bool"], ["false"], "is not a bool", "Write true or false."),
  abiMisuse(["bytes4"], ["0x01"], "is not a bytes4", "It has 2 digits; a bytes4 has 8 (4 bytes)."),
  abiMisuse(["string"], [5], "is not text", "It is a number, not a string."),
  abiMisuse(["address"], ["0x12"], "is not an account", "It has 2 digits; an address has 40 (20 bytes)."),
  abiMisuse(["uint8"], [() => true], "is not a valid uint8", "It is a function."),
  abiMisuse(
    ["(bytes16 privateKey)"],
    [{ privateKey: KEY }],
    "the subject at [0].privateKey is not a valid bytes16",
    SECRET,
  ),
  abiMisuse(["uint8"], [Promise.resolve(1)], ...AWAIT),
  abiMisuse(PAIR, [LOWER], "the subject has 1 item, but (address,uint96) takes 2"),
  abiMisuse(["uint8[2]"], [[1, 2, 3]], "the subject at [0] has 3 items, but uint8[2] takes 2"),
  abiMisuse(
    ["uint8[]"],
    [Array(2 ** 32 - 1)],
    "the subject at [0][0], undefined, is not a valid uint8",
    "It is undefined.",
  ),
  abiMisuse(["uint8[]"], [{ 0: 1 }], "is not an array, as uint8[] needs"),
  abiMisuse(["(uint8 a, bool)"], [{ a: 1 }], "is not an array, as (uint8,bool) needs"),
  abiMisuse(["(uint8 a)"], [1], "is not an array or an object, as (uint8) needs"),
  abiMisuse(["(uint8 a, bool b)"], [{ a: 1 }], "the subject at [0] lacks the member 'b'"),
  abiMisuse(
    ["uint8 a"],
    { a: 1 },
    "is not an array, with one value for each type",
    "One value goes in an array too: write [value].",
  ),
  abiMisuse(["bytes[]"], [Array(33).fill(new Uint8Array(MIB))], `the subject ${TOO_LARGE}`, LARGE),
  abiMisuse(["bool[]"], [Array(MIB + 1).fill(true)], `the subject ${TOO_LARGE}`, LARGE),
  abiMisuse("uint8", [1], "the list of types, 'uint8', is not an array"),
  abiMisuse([8], [1], "types[0], 8, is not a type", "Pass a string, or { type }."),
  abiMisuse(["bool", "uint7"], [1], "types[1] names 'uint7', which is not an ABI type"),
  abiMisuse(Array(33).fill(`bool${" ".repeat(MIB)}`), [], `the list of types ${TOO_LARGE}`, LARGE),
  abiMisuse(
    undefined,
    [1],
    "this encoding needs types",
    'Pass one for each value, such as { types: ["address", "uint256"] }.',
  ),
  ...["string[]", "bytes[2]", "uint8[][]", "(uint8)", "(uint8)[]"].map(unpackable),
  misuse("a", [HELLO_HASH, { types: ["string"] }], 'types need the encoding "packed" or "abi"'),
  misuse("a", [HELLO_HASH, { bits: "256" }], "the number of bits, '256', is not 224, 256, 384 or 512"),
  misuse(
    "",
    [EMPTY[512]],
    "is not a Keccak-256 hash",
    "It has 128 digits; the hash has 64 (32 bytes).",
    "For a hash of that size, pass { bits: 512 }.",
  ),
  misuse(
    1,
    [id("1"), { encoding: "eip191" }],
    "the subject, 1, is not a string, a byte array or { raw }",
    "It is a number.",
  ),
  misuse(toUtf8Bytes("a"), [MAIL_HASH, EIP712], "is not an object", "It takes domain, types, primaryType or message."),

  typedMisuse(
    { value: {} },
    "the subject has an unknown key, 'value'",
    "It takes domain, types, primaryType or message.",
  ),
  typedMisuse(
    { domain: { chainID: 1 } },
    "the domain has an unknown key, 'chainID'",
    "It takes name, version, chainId, verifyingContract or salt.",
  ),
  typedMisuse({ domain: { version: 1 } }, "the domain at .version, 1, is not text", "It is a number, not a string."),
  typedMisuse(
    { primaryType: "constructor" },
    "the primaryType is 'constructor', but types has no such struct",
    "It has Person, Mail.",
  ),
  typedMisuse({ types: [] }, "the types member, [], is not an object of structs"),
  typedMisuse({ types: { Mail: {} } }, "types.Mail, {}, is not an array of fields"),
  ...["a b", "1a", "uint8"].map((name) =>
    typedMisuse({ types: { [name]: [] } }, `'${name}' cannot name an EIP-712 struct`),
  ),
  ...[null, { type: "bool" }, { name: "", type: "bool" }].map((field) =>
    typedMisuse({ types: { Mail: [field] } }, "is not { name, type }"),
  ),
  typedMisuse(
    { types: { Mail: MAIL.types.Mail } },
    "types.Mail[0] names 'Person', which is not an ABI type or a struct in types",
  ),
  typedMisuse({ types: { Mail: Array(2).fill(MAIL.types.Person[0]) } }, "types.Mail has two fields of one name"),
  ...["(bool)", "bool b", "function[]"].map((type) => typedMisuse(single(type, true), "is not an EIP-712 type")),
  typedMisuse({ message: { ...MAIL.message, to: { name: "Bob" } } }, "the message at .to lacks the member 'wallet'"),
  typedMisuse({ ...TREE, message: endless }, ...TOO_DEEP),
]);
