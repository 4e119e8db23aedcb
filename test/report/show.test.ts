import { getBytes, HDNodeWallet, Mnemonic, Wallet } from "ethers";
import { BigNumber, Wallet as Wallet5 } from "ethers5";
import { privateKeyToAccount } from "viem/accounts";
import { show, showAsAccount } from "../../src/report/show";
import { CHECKSUMMED, HELLO_HASH, KEY, PHRASE, SECRET_PARTS } from "../support/values";

const cycle = [];
cycle.push(cycle);
const leaked = (text) => SECRET_PARTS.filter((part) => text.includes(part));

test.each([
  [`${HELLO_HASH}\r\n`, `'${HELLO_HASH}\\r\\n'`],
  ["it's C:\\temp é 🚀", "'it's C:\\temp é 🚀'"],
  [
    "\u0000\u007f\u202e\u2028\ufe0f\u3164\ud800\u{e0041}",
    "'\\u0000\\u007f\\u202e\\u2028\\ufe0f\\u3164\\ud800\\u{e0041}'",
  ],
  [`${"x".repeat(100)}end`, `'${"x".repeat(48)}…${"x".repeat(21)}end'`],
  [-5n, "-5n"],
  [-(1n << 400n), `-0x1${"0".repeat(15)}…${"0".repeat(16)}n`],
  [BigNumber.from(7), "BigNumber(7)"],
  [Buffer.from("c0ffee", "hex"), "bytes(0xc0ffee)"],
  [{ a: [1, null], "b\n": () => 1 }, "{a: [1, null], b\\n: [function]}"],
  [new Map([["a", new Date(0)]]), "Map {'a' => Date(1970-01-01T00:00:00.000Z)}"],
  [new Set([1]), "[Set]"],
  [Symbol("s"), "Symbol('s')"],
  [[CHECKSUMMED, CHECKSUMMED, CHECKSUMMED], `['${CHECKSUMMED}', …]`],
  [cycle, expect.stringMatching(/^\[+…\]+$/)],
])("shows value %#", (value, text) => {
  expect(show(value)).toEqual(text);
});

test.each(
  [
    { privateKey: KEY },
    [{ owner: { PRIVATE_KEY: KEY } }],
    { mnemonic: { words: PHRASE } },
    new Map([["privateKey", KEY]]),
    [PHRASE],
    Mnemonic.fromPhrase(PHRASE),
    HDNodeWallet.fromPhrase(PHRASE),
    new Wallet(KEY),
    new Wallet5(KEY),
    new Wallet5(KEY)._signingKey(),
    privateKeyToAccount(KEY),
  ].map((value) => [value]),
)("hides the secret in value %#", (value) => {
  expect(show(value)).toMatch(/\[hidden\]|^account\(0x/);
  expect(leaked(show(value))).toEqual([]);
});

test.each(
  [
    KEY.slice(0, -3),
    `PRIVATE_KEY=${KEY}`,
    `${KEY.slice(0, 30)}O${KEY.slice(31)}`,
    `${KEY},${KEY},${KEY}`,
    `${"x".repeat(1000)}${KEY}`,
    getBytes(KEY),
    Buffer.from(getBytes(KEY)).toJSON(),
    { [KEY]: 1 },
    BigNumber.from(KEY),
    -BigInt(KEY),
  ].map((value) => [value]),
)("hides what may be a key where none belongs: value %#", (value) => {
  expect(showAsAccount(value)).toContain("[hidden]");
  expect(leaked(showAsAccount(value))).toEqual([]);
});
