import { runInNewContext } from "node:vm";
import BN from "bn.js";
import { AbiCoder, Contract, Result, Signature, VoidSigner, Wallet } from "ethers";
import { BigNumber, Contract as Contract5, utils as utils5 } from "ethers5";
import { createClient, custom, decodeAbiParameters, getContract, parseAbi, parseAbiParameters } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { decodeParameters } from "web3-eth-abi";
import { AWAIT, describeMatcher, fails, holds, LARGE, misuse, TOO_DEEP, TOO_LARGE } from "../support/cases";
import { CHECKSUMMED, KEY, LOWER, MIB, nested, OTHER, PHRASE, SECRET, word } from "../support/values";

const coder = AbiCoder.defaultAbiCoder();
const ORDER = "(uint256 id, address owner, uint8[] sizes, uint8[] none)";
const encoded = coder.encode([ORDER], [[7n, LOWER, [5], []]]);
const [result] = coder.decode([ORDER], encoded);
const results = [
  result,
  utils5.defaultAbiCoder.decode([ORDER], encoded)[0],
  decodeParameters(parseAbiParameters(ORDER), encoded)[0],
];
const order = { id: 7, owner: LOWER, sizes: [5], none: [] };
const wallet = new Wallet(KEY);
const client = createClient({ transport: custom({ request: async () => null }) });
const viemContract = (address) => getContract({ address, abi: parseAbi(["function f() view"]), client });

const ONE = "1 difference.";
const differs = (subject, expected, ...says) => fails(subject, [expected], ONE, { says });
const opaque = (value, name) =>
  misuse(
    [value],
    [[value]],
    `the expected value at [0] is an object (${name}) whose content is not in its keys`,
    "Turn it into an array or a plain object first, or check it with a predicate.",
  );
const NO_NAMES = "subject is an array with no member names, as viem gives for a struct's getter. Expect an array.";
const REORDERED = "The two arrays have the same items, in a different order.";
const ROUNDED = "A number this large may have been rounded: write it as a bigint.";

class Point {
  x = 1n;
  double() {
    return 2n * this.x;
  }
}
class Safe {
  label = "safe";
  #gold = 1;
  count() {
    return this.#gold;
  }
}
class Vault extends Safe {}
class Derived extends Point {
  get y() {
    return 2n;
  }
}
class Empty {}

const cycle = { id: 1n };
cycle.next = cycle;
const doubling = (depth) => (depth === 0 ? [] : Array(2).fill(doubling(depth - 1)));
const range = (length) => Array.from({ length }, (_, index) => index);
/** `range(length)` with its first two items swapped, and `first` in the place of the 1. */
const swapped = (length, first) => [first, 0, ...range(length).slice(2)];
const symbol = Symbol("tag");
const longHex = (byte) => `0x${"11".repeat(70)}${byte}${"11".repeat(70)}`;

describeMatcher({ chai: ["ethEqual"], jest: ["toEthEqual"] }, [
  holds(1n, [1], { first: "Expected 1n not to deeply equal 1" }),
  holds([CHECKSUMMED, "0XAB", "0xAbC", "Bob"], [[LOWER, Uint8Array.of(0xab), "0xabc", "Bob"]]),
  holds([5n, -0, BigNumber.from(-5), new BN(5)], [[5, 0n, -5n, BigNumber.from(5)]]),
  holds(
    [1.5, Number.NaN, 1e18, null, undefined, true, symbol],
    [[1.5, Number.NaN, 1e18, null, undefined, true, symbol]],
  ),
  holds({ b: 1, a: new Date(1) }, [Object.assign(Object.create(null), { a: new Date(1), b: 1 })]),
  holds(runInNewContext("({ a: [new Map([[1, {}]]), new Date(1)] })"), [{ a: [new Map([[1n, {}]]), new Date(1)] }]),
  holds(new Point(), [{ x: 1 }]),
  holds(
    new Map([
      [CHECKSUMMED, 1n],
      [[1n], 2n],
      [[2n], 3n],
    ]),
    [
      new Map([
        [[2], 3],
        [[1], 2],
        [LOWER, 1],
      ]),
    ],
  ),
  holds(
    new Map([
      ["0xAB", 1],
      ["0xab", 2],
    ]),
    [
      new Map([
        ["0xab", 2],
        ["0xAb", 1],
      ]),
    ],
  ),
  ...results.flatMap((decoded) => [
    holds(decoded, [order]),
    holds(order, [decoded]),
    holds(decoded, [[7n, LOWER, [5n], []]]),
    holds({ orders: [decoded] }, [{ orders: [result] }]),
    differs(decoded, { ...order, sizes: [6] }, "  .sizes[0]\n- 6\n+ 5"),
    differs(decoded, { id: 7, owner: LOWER, sizes: [5] }, "  .none\n- (missing)\n+ []"),
    differs(decoded, { ...order, none: {} }, "  .none\n- {}\n+ []"),
    fails(decoded, [{ ...order, sizes: { _: 5 } }], `At .sizes, the ${NO_NAMES}`, ONE, { says: ["- {_: 5}\n+ [5"] }),
  ]),
  holds(utils5.defaultAbiCoder.decode(["uint amount0"], word(7)), [{ amount0: 7 }]),
  holds(decodeAbiParameters(parseAbiParameters(ORDER), encoded)[0], [result]),

  holds({ from: wallet.address }, [{ from: wallet }], SECRET),
  holds(
    [wallet, new Contract(LOWER, []), new Contract5(LOWER, [])],
    [[privateKeyToAccount(KEY), word(LOWER), new VoidSigner(CHECKSUMMED)]],
    SECRET,
  ),
  holds(
    [viemContract(LOWER), { address: LOWER, type: "json-rpc" }, { address: LOWER, type: "smart" }],
    [Array(3).fill(CHECKSUMMED)],
  ),
  holds(
    [{ address: LOWER }, { target: LOWER }, { address: LOWER, target: CHECKSUMMED }],
    [Array(3).fill(CHECKSUMMED)],
    SECRET,
  ),
  holds(
    [privateKeyToAccount(KEY), viemContract(LOWER)],
    [[privateKeyToAccount(KEY), viemContract(CHECKSUMMED)]],
    SECRET,
  ),
  holds({ address: LOWER, id: 1, getAddress: async () => LOWER }, [CHECKSUMMED]),
  holds({ id: 7n, pending: new Set() }, [{ id: (id) => id > 0n, pending: () => true }]),
  holds({ id: 7n }, [{ id: expect.any(BigInt) }]),
  holds(nested(64), [nested(64)]),
  holds([new Uint8Array(32 * MIB)], [[() => true]], LARGE),
  holds([new Uint8Array(16 * MIB), new Uint8Array(16 * MIB)], [Array(2).fill(new Uint8Array(16 * MIB))], LARGE),

  differs(1n, 2n, "+ Received\n\n- 2n\n+ 1n"),
  differs(
    { orders: [{}, {}, { owner: LOWER }] },
    { orders: [{}, {}, { owner: OTHER }] },
    `  .orders[2].owner\n- '${OTHER}'\n+ '${LOWER}'`,
  ),
  differs(["Bob"], ["bob"], "  [0]\n- 'bob'\n+ 'Bob'"),
  differs(["AB"], ["ab"]),
  differs(["0xZZ"], ["0xzz"]),
  differs(["ab"], [Uint8Array.of(0xab)]),
  differs(["0x0001"], ["0x01"], "Expected 1 byte, received 2 bytes."),
  differs(["0x06"], [5n]),
  differs([1.5], [1n]),
  differs([null], [undefined]),
  differs(new Date(1), new Date(2), "- Date(1970-01-01T00:00:00.002Z)"),
  differs(new Date(1.5e18), Number.NaN),
  differs({ a: undefined }, {}, "  .a\n- (missing)\n+ undefined"),
  differs({}, { "a b": () => true }, "  ['a b']\n- [function]\n+ (missing)"),
  differs({ [symbol]: 1 }, { [symbol]: 2 }, "[Symbol('tag')]"),
  differs([1, undefined], [1], "  [1]\n- (missing)\n+ undefined"),
  differs([1], [1, undefined], "  [1]\n- undefined\n+ (missing)"),
  differs([], {}),
  differs({}, 1),
  differs(new Map(), {}),
  differs({}, new Map()),
  differs(new Map([["a", 1n]]), new Map([["a", 2n]]), "  .a\n- 2n"),
  fails(new Map([[[1], 0]]), [new Map([[[2], 0]])], "2 differences.", { says: ["[[1]]", "[[2]]"] }),
  differs(
    new Map([
      [1, 0],
      [1n, 0],
    ]),
    new Map([[new BN(1), 0]]),
  ),
  differs(
    new Map([
      [1, 0],
      [1n, 0],
    ]),
    new Map([[1, 0]]),
  ),
  fails(Result.fromItems([1n, 2n]), [{ a: 1n }], `The ${NO_NAMES}`, ONE, { says: ["- {a: 1n}\n+ [1n, 2n]"] }),
  fails(decodeAbiParameters(parseAbiParameters("uint id"), word(7)), [{ id: 7 }], `The ${NO_NAMES}`, ONE),
  differs([], { id: 7 }),
  differs([7n], {}),
  differs([7n], new Point()),
  differs([7n], privateKeyToAccount(KEY)),
  differs({ id: 7 }, [7n]),
  differs(Result.fromItems([LOWER], ["target"]), LOWER),
  differs({ address: LOWER, balance: 1n }, { address: LOWER, balance: 2n }, ".balance"),
  differs({ address: LOWER }, { address: LOWER, type: "json-rpc" }, ".type"),
  differs({ address: LOWER, balance: 1n }, LOWER),
  differs({ address: LOWER, abi: [], f: 1 }, { address: LOWER, abi: [], f: () => false }, ".f"),
  differs({ address: LOWER, abi: [], f: () => true }, { address: LOWER, abi: () => true, f: () => false }, ".f"),
  differs({ address: LOWER, abi: [], chain: { id: 1 } }, { address: LOWER, abi: [], chain: { id: 2 } }, ".chain.id"),
  differs({ f: () => true }, { f: () => false }, ".f"),
  differs(new Map([["f", () => true]]), new Map([["f", () => false]]), ".f"),
  differs({ ...privateKeyToAccount(KEY), id: 1 }, { ...privateKeyToAccount(KEY), id: 2 }, ".id"),
  differs(wallet, new Contract(LOWER, []), `- account(${CHECKSUMMED})\n+ account(${wallet.address})`),
  differs(wallet, "nobody"),
  differs(wallet, { address: wallet.address, id: 1 }),
  // What the test adds to a signer is compared, even under a name that starts like a signer's method.
  differs(wallet, { ...privateKeyToAccount(KEY), isAdmin: true }, "  .isAdmin\n- true\n+ (missing)"),
  differs(wallet, { ...privateKeyToAccount(KEY), signature: "0x12" }, "  .signature\n- '0x12'\n+ (missing)"),
  differs(wallet, { address: wallet.address, getAddress() {}, sender: 1 }, "  .sender\n- 1\n+ (missing)"),
  differs({ ...privateKeyToAccount(KEY), sign: 1 }, privateKeyToAccount(KEY), "  .sign\n- [function]\n+ 1"),
  differs([viemContract(LOWER)], []),
  differs(Object.freeze([]), { values: 1 }, "- {values: 1}\n+ []"),

  // The hint on order pairs each item once, tries ten arrays, and pairs predicates in up to 100 items.
  fails([2, 1, 3], [[1, 2, 3]], REORDERED, "2 differences."),
  fails([1, 1, 2], [[2, 2, 1]], "3 differences."),
  fails([...Array(10).fill([1]), [1, 2]], [[...Array(10).fill([2]), [2, 1]]], "12 differences."),
  fails(range(100), [swapped(100, (item) => item === 1)], REORDERED, "2 differences."),
  fails(range(101), [swapped(101, 1)], REORDERED, "2 differences."),
  fails(range(101), [swapped(101, (item) => item === 1)], "2 differences."),
  // Sorting hands the predicate an item for which it has no answer.
  fails(range(101), [swapped(101, (item) => (item === 0 ? false : undefined))], "2 differences."),

  differs({ id: 0n }, { id: (id) => id > 0n }, "  .id\n- (what the predicate accepts)\n+ 0n"),
  differs(
    [0n],
    [
      () => {
        throw Object.assign(new Error(), { matcherResult: {} });
      },
    ],
  ),
  differs({}, { name: expect.stringMatching(/a/) }, "+ (missing)"),
  differs([0n], [expect.any(String)], "- (what the asymmetric matcher accepts)"),
  differs(
    [longHex("01")],
    [longHex("02")],
    `- '…${"11".repeat(6)}02${"11".repeat(25)}…'`,
    "First difference at byte 70 of 141.",
  ),
  differs(`${"x".repeat(99)}a`, `${"x".repeat(99)}b`, `- '…${"x".repeat(16)}b'`, "First difference at index 99."),
  fails({ privateKey: KEY, mnemonic: { junk: PHRASE } }, [{ privateKey: word(1), mnemonic: {} }], "2 differences.", {
    ...SECRET,
    says: ["  .privateKey\n- [hidden]\n+ [hidden]\n  .mnemonic\n- (missing)\n+ [hidden]"],
  }),
  fails(Result.fromItems([KEY], ["privateKey"]), [[word(1)]], ONE, SECRET),
  fails([`${"test ".repeat(23)}junk`], [["x"]], ONE, SECRET),
  fails(Array(100_000).fill(1n), [Array(100_000).fill(2n)], "100000 differences.", {
    ...LARGE,
    says: ["  [9]\n- 2n\n+ 1n\n  … and 99990 more"],
  }),
  fails(Array(10).fill("\0".repeat(80)), [Array(10).fill("\x01".repeat(80))], "10 differences.", { says: ["\n  …"] }),

  opaque(new Set([1]), "Set"),
  opaque(/a/, "RegExp"),
  opaque(Object.assign(new Error("a"), { code: 1 }), "Error"),
  opaque(Object.assign(Object(true), { id: 1 }), "Boolean"),
  opaque(Uint16Array.of(1), "Uint16Array"),
  opaque(Signature.from(), "Signature"),
  misuse(new Vault(), [new Vault()], "have equal keys, but both have methods", /^They may differ in a private field/),
  opaque(new Derived(), "Derived"),
  opaque(new Empty(), "Empty"),
  opaque(Object.assign(Object.create({ inherited: 1 }), { own: 1 }), "Object"),
  opaque(Object.create(Object.assign(Object.create(null), { inherited: 1 })), "Object"),
  misuse({ id: Promise.resolve(1n) }, [{ id: 1n }], `the subject at .id ${AWAIT[0]}`, AWAIT[1]),
  misuse({}, [{ id: [Promise.resolve(1n)] }], `the expected value at .id[0] ${AWAIT[0]}`, AWAIT[1]),
  misuse([10n ** 18n], [[1e18]], "the expected value at [0] is not a safe integer", ROUNDED),
  misuse(1e18, [10n ** 18n], "the subject is not a safe integer", ROUNDED),
  misuse([1], [[async () => false]], "the predicate at [0] returned a Promise, not true or false"),
  // A date is not the number of its time, which only an invalid date could be mistaken for.
  differs(new Date(Number.NaN), Number.NaN),
  holds(new Date(Number.NaN), [new Date(Number.NaN)]),
  holds(-1.5, [-1.5]),
  misuse(1n, [], "the expected value is missing"),
  misuse(undefined, [], "the expected value is missing"),
  holds(undefined, [undefined]),
  differs(1n, undefined),
  misuse(new Set(), [1], "the subject is an object (Set) whose content is not in its keys", /^Turn it/),
  misuse([[], new Map([[1, Promise.resolve()]])], [[[]]], `the subject at [1][1] ${AWAIT[0]}`, AWAIT[1]),
  misuse(new Map([[Promise.resolve(), 1]]), [new Map()], `the subject at .key ${AWAIT[0]}`, AWAIT[1]),
  fails([KEY, KEY], [[wallet]], "2 differences.", SECRET),
  fails([wallet.address, KEY], [[wallet]], ONE, SECRET),
  misuse(
    1,
    [
      () => {
        throw new TypeError("no such thing");
      },
    ],
    "the predicate threw 'no such thing'",
  ),
  misuse(
    { mnemonic: "junk" },
    [{ mnemonic: (text) => BigInt(text) }],
    "the predicate at .mnemonic threw an error",
    SECRET,
  ),
  misuse(nested(65), [nested(65)], ...TOO_DEEP),
  misuse(cycle, [cycle], ...TOO_DEEP),
  misuse(cycle, [{}], `the subject ${TOO_DEEP[0]}`, TOO_DEEP[1]),
  misuse(cycle, [1], ...TOO_DEEP),
  misuse(1, [cycle], `the expected value ${TOO_DEEP[0]}`, TOO_DEEP[1]),
  misuse(doubling(60), [[]], TOO_LARGE, LARGE),
  misuse(Array(2 ** 32 - 1), [[]], TOO_LARGE),
  misuse(Array(33).fill("x".repeat(MIB)), [[]], TOO_LARGE, LARGE),
]);
