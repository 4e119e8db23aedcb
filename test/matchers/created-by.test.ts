import { Contract, getBytes, getCreate2Address, getCreateAddress, keccak256, Wallet } from "ethers";
import { BigNumber } from "ethers5";
import { describeMatcher, fails, holds, ifMeant, misuse } from "../support/cases";
import { CHECKSUMMED, KEY, LOWER, OTHER, SECRET, word } from "../support/values";

const created = (nonce, from = LOWER) => getCreateAddress({ from, nonce });
const salt = word(1);
const initCodeHash = keccak256("0x6000");
const created2 = getCreate2Address(LOWER, salt, initCodeHash);
const wallet = new Wallet(KEY);
const near = (actual, given) =>
  fails(created(actual), [LOWER, { nonce: given }], `The deployer creates that address with nonce ${actual}.`);
const FORMS = "Pass { nonce }, { salt, initCode } or { salt, initCodeHash }.";
const SHORT = "It has 2 digits; an address has 40 (20 bytes).";

describeMatcher({ chai: ["createdBy"], jest: ["toBeCreatedBy"] }, [
  ...[0, 1, 127, 128, 255, 256, 4095, 65_536, 2n ** 64n - 1n].map((nonce) => holds(created(nonce), [LOWER, { nonce }])),
  holds(new Contract(created(3, wallet.address), []), [wallet, { nonce: 3n }], {
    ...SECRET,
    says: [`not to be created by '${wallet.address}' through CREATE (nonce: 3)`],
  }),
  holds(created2, [LOWER, { salt, initCode: "0x6000" }], {
    first: `Expected '${created2}' not to be created by '${CHECKSUMMED}' through CREATE2`,
  }),
  holds(created2, [LOWER, { salt: Buffer.from(getBytes(salt)), initCodeHash }]),
  // The first example of EIP-1014.
  holds("0x4D1A2e2bB4F88F0250f26Ffff098B0b30B26BF38", [word(0), { salt: word(0), initCode: "0x00" }]),
  holds(getCreate2Address(LOWER, salt, keccak256("0x")), [LOWER, { salt, initCode: "0x" }]),

  ...[1, 1n, BigNumber.from(1)].map((number) => holds(created2, [LOWER, { salt: number, initCodeHash }])),
  holds(getCreate2Address(LOWER, word(0), initCodeHash), [LOWER, { salt: 0, initCodeHash }]),
  ...[-1, 2n ** 256n].map((number) =>
    misuse(created2, [LOWER, { salt: number, initCodeHash }], "is not from 0 to 2^256 - 1"),
  ),

  fails(
    created2,
    [LOWER, { salt: initCodeHash, initCodeHash: salt }],
    "That is the address with the salt and the code's hash swapped.",
  ),
  misuse(
    created2,
    [LOWER, { salt: "7", initCodeHash }],
    "is not 32 bytes or an integer",
    "Write a number as a bigint, not as a string.",
  ),
  holds(created2, [LOWER, { salt: salt.slice(2), initCodeHash }]),
  ...["17", "0x11"].map((nonce) => holds(created(17), [LOWER, { nonce }])),
  misuse(created(0), [LOWER, { nonce: "" }], "the nonce, '', is not an integer", /^Write it as/),
  near(4, 3),
  near(0, 3),
  near(36, 20),
  near(4, 20),
  fails(created(37), [LOWER, { nonce: 20 }], { says: [`- ${created(20)}\n+ ${created(37)}`] }),
  fails(created(3), [LOWER, { nonce: 20 }]),
  fails(created(3), [OTHER, { nonce: 3 }]),
  fails(created2, [LOWER, { salt: word(2), initCodeHash }]),
  fails(created2, [LOWER, { salt, initCode: word(1) }]),
  fails(
    created2,
    [LOWER, { salt, initCode: initCodeHash }],
    "That is the address with the initCode taken as the code's hash.",
    ifMeant("pass it as initCodeHash"),
  ),

  misuse("0x12", [LOWER, { nonce: 0 }], "the subject, '0x12', is not an account", SHORT),
  misuse(created2, ["0x12", { nonce: 0 }], "the deployer, '0x12', is not an account", SHORT),
  misuse(created2, [LOWER, { salt }], "the options argument has { salt }", FORMS),
  misuse(created2, [LOWER, { nonce: 1, salt }], "the options argument has { nonce, salt }", FORMS),
  misuse(
    created2,
    [LOWER],
    "the options argument, undefined, is not an object",
    "It takes nonce, salt, initCode or initCodeHash.",
  ),
  misuse(created2, [LOWER, { nonce: -1 }], "the nonce, -1, is not 0 or more"),
  misuse(created2, [LOWER, { nonce: 2n ** 64n }], "is not 18446744073709551615 or less"),
  misuse(
    created2,
    [LOWER, { salt: "0x01", initCodeHash }],
    "the salt, '0x01', is not a bytes32",
    "It has 2 digits; a bytes32 has 64 (32 bytes).",
  ),
  misuse(
    created2,
    [LOWER, { salt, initCodeHash: "0x6000" }],
    "the initCodeHash, '0x6000', is not a hash",
    "It has 4 digits; a hash has 64 (32 bytes).",
  ),
  misuse(
    created2,
    [LOWER, { salt, initCode: 1 }],
    "the initCode, 1, is not bytes",
    "It is a number, not hex or a byte array.",
  ),
]);
