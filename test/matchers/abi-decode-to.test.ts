import { AbiCoder, concat, Interface, id, Wallet, zeroPadBytes } from "ethers";
import { describeMatcher, fails, holds, LARGE, misuse, TOO_DEEP, TOO_LARGE } from "../support/cases";
import { CHECKSUMMED, KEY, LOWER, MIB, OTHER, SECRET, word } from "../support/values";

const encode = (types, values) => AbiCoder.defaultAbiCoder().encode(types, values);
const selector = (signature) => id(signature).slice(0, 10);
const words = (...values) => concat(values.map((value) => word(BigInt.asUintN(256, BigInt(value)))));
const TRANSFER = "transfer(address to, uint amount)";
const calldata = new Interface([`function ${TRANSFER}`]).encodeFunctionData("transfer", [LOWER, 1000]);
const revertWith = (reason) => concat(["0x08c379a0", encode(["string"], [reason])]);
const panic = (code) => concat(["0x4e487b71", word(code)]);
const ORDERS = ["(uint8 id, address owner, string[] tags)[] orders"];
const orders = encode(ORDERS, [
  [
    [1, LOWER, ["a"]],
    [2, OTHER, []],
  ],
]);
const wallet = new Wallet(KEY);

const ONE = "1 difference.";
const NOT_F = (found) => `Its selector is ${found}, not ${selector("f()")}.`;
const dirty = (type, value) =>
  fails(
    words(value),
    [[type]],
    `The word of [0], at byte 0, is no ${type}: it has dirty padding.`,
    `  ${words(value)}`,
  );
const parses = (written, canonical) => holds(selector(canonical), [written]);
const syntax = (signature, reason) => misuse(calldata, [signature], "is not valid Solidity", reason);
const unknownType = (type) =>
  misuse(calldata, [`f(${type})`], `the signature names '${type}', which is not an ABI type`);
const PANICS = [
  [0x00, "a generic compiler panic"],
  [0x01, "an assert() that failed"],
  [0x11, "arithmetic overflow or underflow"],
  [0x12, "division or modulo by zero"],
  [0x21, "a value out of range for an enum"],
  [0x22, "a badly encoded byte array in storage"],
  [0x31, "pop() on an empty array"],
  [0x32, "an array index out of bounds"],
  [0x41, "too much memory allocated"],
  [0x51, "a call to an uninitialised function variable"],
  [0x99, "a code that Solidity does not use"],
];

describeMatcher({ chai: ["abiDecodeTo"], jest: ["toAbiDecodeTo"] }, [
  holds(calldata, [TRANSFER, [CHECKSUMMED, 1000]], {
    says: ["not to decode to transfer(address,uint256) with the given values"],
  }),
  holds(calldata, [TRANSFER, [{ address: LOWER }, "0x3e8"]]),
  holds("0xa9059cbb", [`function ${TRANSFER}`], {
    first: "Expected '0xa9059cbb' not to decode to transfer(address,uint256)",
  }),
  holds(selector("f()"), ["f()", []]),
  holds(revertWith("not the owner"), ["error Error(string)", ["not the owner"]]),
  holds(encode(["string", "string"], ["\ufeffé", ""]), [
    ["string", "string"],
    ["\ufeffé", ""],
  ]),
  holds(encode(["address"], [wallet.address]), [["address"], [wallet]], SECRET),
  holds(words(-128, 127, 255, 1, 0), [
    ["int8", "int8", "uint8", "bool", "bool"],
    [-128, 127, 255, true, false],
  ]),
  holds(zeroPadBytes("0xc0de", 32), [["bytes2"], ["0xC0DE"]]),
  holds(words(1, 2, 96, 0), [
    ["uint8[2]", "bytes"],
    [[1, 2], "0x"],
  ]),
  holds(words(5), [["uint8"]]),
  holds("0x", [[], []]),
  holds(orders, [ORDERS, [[{ id: 1, owner: LOWER, tags: ["a"] }, [2, OTHER, []]]]]),
  holds(orders, [
    ORDERS,
    [[(first) => first.id === 1n && first[1] === CHECKSUMMED, [expect.anything(), OTHER, (tags) => tags.length === 0]]],
  ]),
  holds(words(3, 4), [["(uint8 length, uint8)"], [(pair) => Object.keys(pair).join() === "0,1" && pair.length === 2]]),
  holds(encode(["bytes20"], [LOWER]), [["bytes20"], [(bytes) => bytes === LOWER]]),
  holds(concat([word(32), word(100_000), new Uint8Array(3_200_000)]), [["uint8[]"], [Array(100_000).fill(0)]], LARGE),

  parses(" function  f ( int a , tuple ( bytes b , bool ) [ 10 ] [] memory _c ) ; ", "f(int256,(bytes,bool)[10][])"),
  parses(
    "f(bytes calldata a, bytes storage b, address payable c) public payable virtual override returns (bool, uint)",
    "f(bytes,bytes,address)",
  ),
  ...["pure", "nonpayable", "anonymous"].map((modifier) => parses(`f() ${modifier}`, "f()")),
  parses("f(bool point, bool interest)", "f(bool,bool)"),
  parses("f(address payable[] memory to)", "f(address[])"),
  parses("error(function cb)", "error(function)"),
  parses("$_9(bytes32, uint248)", "$_9(bytes32,uint248)"),
  parses(`f(${"(".repeat(64)}bool${")".repeat(64)})`, `f(${"(".repeat(64)}bool${")".repeat(64)})`),

  fails(calldata, [TRANSFER, [OTHER, 999]], "2 differences.", {
    says: [`  .to\n- '${OTHER}'\n+ '${CHECKSUMMED}'`, "  .amount\n- 999n\n+ 1000n"],
  }),
  fails(encode(["string"], ["0xAB"]), [["string"], ["0xab"]], ONE, { says: ["  [0]\n- '0xab'\n+ '0xAB'"] }),
  fails(encode(["string"], ["\ufeffa"]), [["string"], ["a"]], ONE, { says: ["+ '\\ufeffa'"] }),
  fails(encode(["bytes"], ["0xff"]), [["string"], ["\ufffd"]], ONE, { says: ["+ bytes(0xff)"] }),
  fails(orders, [ORDERS, [[[1, LOWER, ["a", () => true]]]]], "2 differences.", {
    says: ["  .orders[0].tags[1]\n- [function]\n+ (missing)", `  .orders[1]\n- (missing)\n+ {id: 2, owner: '${OTHER}'`],
  }),
  fails(calldata, [TRANSFER, [LOWER, (amount) => amount < 1000n]], ONE, {
    says: ["- (what the predicate accepts)\n+ 1000n"],
  }),
  fails(KEY, [["uint8 privateKey"]], "The word of .privateKey, at byte 0, is no uint8: it has dirty padding."),
  fails(calldata, ["f()"], NOT_F("0xa9059cbb")),
  fails("0x", [TRANSFER], "It has 0 bytes, too few for a selector."),
  fails("0x", [["uint8"]], "Bytes are missing: the data has 0, and [0] needs 32."),
  fails(calldata.slice(0, -2), [TRANSFER, [LOWER, 1000]], "Bytes are missing: the data has 67, and .amount needs 68."),
  fails(`${calldata}00`, [TRANSFER, [LOWER, 1000]], "It has 1 byte left over, from byte 68."),
  dirty("address", 1n << 160n),
  dirty("uint8", 256),
  dirty("uint8", -1),
  dirty("int8", 128),
  dirty("int8", -129),
  dirty("bool", 2),
  dirty("bytes31", 1),
  fails(
    concat([words(32, 1), zeroPadBytes("0x6101", 32)]),
    [["string"], ["a"]],
    "The padding after [0], from byte 65, is dirty.",
  ),
  fails(concat([words(32, 1), "0x61"]), [["string"], ["a"]], "Bytes are missing: the data has 65, and [0] needs 96."),
  fails(
    words(32, 2n ** 32n),
    [["uint8[]"], [[]]],
    "The length of [0], at byte 32, is 4294967296: too long for the 0 bytes left.",
  ),
  fails(words(32, 2, 0), [["uint8[]"]], "The length of [0], at byte 32, is 2: too long for the 32 bytes left."),
  fails(
    words(32, -1),
    [["bytes"]],
    `The length of [0], at byte 32, is ${2n ** 256n - 1n}: too long for the 0 bytes left.`,
  ),
  fails(words(1), [["uint8[999999999999999]"]], "Bytes are missing: the data has 32, and [0][1] needs 64."),
  fails(words(0), [["bytes"], ["0x"]], "The offset of [0], at byte 0, is 0; abi.encode writes 32."),
  fails(words(32, 2, 64, 64, 0), [["bytes[]"]], "The offset of [0][1], at byte 96, is 64; abi.encode writes 96."),

  fails(
    revertWith("not the owner"),
    ["f()"],
    "The data is Error(string), with the reason 'not the owner'.",
    NOT_F("0x08c379a0"),
  ),
  fails(revertWith(""), ["f()"], "The data is Error(string), with the reason ''.", NOT_F("0x08c379a0")),
  fails(
    revertWith("no\n".repeat(100)),
    ["f()"],
    `The data is Error(string), with the reason '${"no\\n".repeat(100)}'.`,
    NOT_F("0x08c379a0"),
  ),
  fails(
    revertWith("x".repeat(400)),
    ["f()"],
    `The data is Error(string), with the reason '${"x".repeat(400)}'.`,
    NOT_F("0x08c379a0"),
  ),
  fails(
    revertWith("x".repeat(401)),
    ["f()"],
    `The data is Error(string), with the reason '${"x".repeat(48)}…${"x".repeat(24)}'.`,
    NOT_F("0x08c379a0"),
  ),
  fails(concat(["0x08c379a0", word(1)]), ["f()"], NOT_F("0x08c379a0")),
  fails(concat(["0x4e487b72", word(1)]), ["f()"], NOT_F("0x4e487b72")),
  ...PANICS.map(([code, meaning]) =>
    fails(panic(code), ["f()"], `The data is Panic(0x${word(code).slice(-2)}): ${meaning}.`, NOT_F("0x4e487b71")),
  ),

  ...[
    "adress",
    "uint7",
    "uint264",
    "int0",
    "bytes0",
    "bytes33",
    "uint08",
    "byte",
    "fixed",
    "constructor",
    "iERC20",
  ].map(unknownType),
  misuse(
    calldata,
    ["f(Order o)"],
    "names 'Order', which is not an ABI type",
    "Write a struct as a tuple, an enum as uint8, and a contract as address.",
  ),
  syntax("", "At index 0 it ends, where a name belongs."),
  syntax("0xa9059cbb", "At index 0 it has '0xa9059cbb', where a name belongs."),
  syntax("function 1", "At index 9 it has '1', where a name belongs."),
  syntax("transfer", "At index 8 it ends, where '(' belongs."),
  syntax("func f()", "At index 5 it has 'f', where '(' belongs."),
  syntax("f(bool", "At index 6 it ends, where ')' belongs."),
  syntax("f(bool,)", "At index 7 it has ')', where a type belongs."),
  syntax("f(())", "At index 3 it has ')', where a type belongs."),
  ...["uint256", "int7", "bytes", "bool"].map((type) =>
    syntax(`f(address ${type})`, `At index 10 it has '${type}', where a comma or a name belongs.`),
  ),
  syntax("f(bytes memory memory)", "At index 15 it has 'memory', where a comma or a name belongs."),
  syntax("f(bool payable a)", "At index 15 it has 'a', where ')' belongs."),
  syntax("f(bool a b)", "At index 9 it has 'b', where ')' belongs."),
  syntax("f(bool[1)", "At index 8 it has ')', where ']' belongs."),
  ...["0", "01", "1x"].map((length) =>
    syntax(`f(bool[${length}])`, `At index 7 it has '${length}', where an array length of 1 or more belongs.`),
  ),
  // A declaration that is pasted from a contract.
  ...[
    "function burn(uint256 n /* wei, (or gwei) */) external onlyOwner",
    '/// Burns.\nfunction burn(\n  uint256 n // wei\n) public virtual override(A, B) onlyRole(keccak256("(x)")) returns (Order memory);',
    "function burn(uint256 n) whenNotPaused external { total -= n; }",
    "burn(uint256 n) external nonReentrant {",
    "burn(uint256) returns (bool) /**/ /* a *//* b */",
  ].map((written) => parses(written, "burn(uint256)")),
  holds("0x", ["constructor() Ownable(msg.sender) {"]),
  syntax("f() onlyOwner", "At index 4 it has 'onlyOwner', where the end belongs."),
  syntax("f() {", "At index 4 it has '{', where the end belongs."),
  syntax("function f() function g()", "At index 13 it has 'function', where the end belongs."),
  syntax("function f() only((a)", "At index 21 it ends, where ')' belongs."),
  syntax("f() /*/", "At index 4 it has '/*', where the end belongs."),
  syntax("f())", "At index 3 it has ')', where the end belongs."),
  misuse(
    calldata,
    [["bool, bool"]],
    "types[0], 'bool, bool', is not valid Solidity",
    "At index 4 it has ',', where the end belongs.",
  ),
  misuse(
    calldata,
    ["event Paid(uint amount)"],
    "is not a function or an error",
    "For a log's data, pass the types that are not indexed.",
  ),
  misuse(calldata, [], "the signature, undefined, is not a string or an item of an ABI"),
  misuse(calldata, [`f(bool${"[]".repeat(65)})`], `the signature ${TOO_DEEP[0]}`, TOO_DEEP[1]),
  misuse(calldata, [`f((bool${"[]".repeat(64)}, bool))`], ...TOO_DEEP),
  misuse(calldata, [`f(${"(".repeat(100_000)}`], ...TOO_DEEP),
  misuse(calldata, [" ".repeat(32 * MIB + 1)], TOO_LARGE, LARGE),
  misuse(
    "0x123",
    [TRANSFER],
    "the subject, '0x123', is not bytes",
    "It has 3 digits, an odd number: each byte takes two.",
  ),
  misuse("0x", [TRANSFER, [LOWER]], "the list of values has 1 item, but (address,uint256) takes 2"),
  misuse(
    "0x",
    [TRANSFER, [LOWER, -1]],
    "the expected value at .amount, -1, is not a valid uint256",
    "The range is 0 to 2^256 - 1.",
  ),
  misuse(
    words(1),
    [["(uint8 id)"], [{ id: 1, owner: LOWER }]],
    "has 'owner', which is not a member of its struct",
    "Its members: id.",
  ),
  misuse(words(1), [["bool[]"], [Array(MIB + 1).fill(() => true)]], TOO_LARGE, LARGE),
]);
