// Whatever JavaScript value a matcher is given, it answers with a verdict or a misuse, and all runners agree.
import { stripVTControlCharacters } from "node:util";
import { getBytes, Mnemonic, Wallet } from "ethers";
import fc from "fast-check";
import { ethAssert, ethMatch } from "../../src";
import { table } from "../../src/matchers";
import { messageOf, thrownBy } from "../support/cases";
import { check, hexOf } from "../support/properties";
import { register } from "../support/runners";
import { ABI, errorData, JSON_ABI, mint, receipt } from "../support/transactions";
import { CHECKSUMMED, HELLO_HASH, KEY, LOWER, PHRASE, SECRET_PARTS, word } from "../support/values";

const wallet = new Wallet(KEY);
const signature = wallet.signMessageSync("hello");
const typedData = {
  domain: { name: "a" },
  types: { A: [{ name: "a", type: "bool[]" }] },
  primaryType: "A",
  message: { a: [true] },
};

/** Calls that get past the first checks, so that spoiling one part reaches the code behind them. */
const CALLS = {
  toKeccakTo: [
    ["hello", HELLO_HASH, {}],
    [[1, ["a"]], HELLO_HASH, { encoding: "abi", types: ["uint8", "(string a)"] }],
    [[[1]], HELLO_HASH, { encoding: "packed", types: ["int8[]"], bits: 256 }],
    [typedData, HELLO_HASH, { encoding: "eip712" }],
  ],
  bytesEqual: [["0x0102", "0x0102", { ignoreMetadata: true }]],
  includeBytes: [["0x0102", "0x02", { at: 1 }]],
  weiEqual: [
    [1, "1 wei", { within: 1 }],
    [100, 101, { within: "1%" }],
  ],
  ethEqual: [
    [{ a: [1n] }, { a: [1] }],
    [{ a: [1n], b: 2 }, { a: [1] }, { partial: true }],
    [new Map([[1, 2]]), new Map([[1, 2]])],
  ],
  abiDecodeTo: [
    [word(1), ["(uint8 a)"], [{ a: 1 }]],
    ["0xa9059cbb", "transfer(address,uint)"],
  ],
  properSignature: [[{ r: word(1), s: word(1), v: 27 }], [{ r: word(1), vs: word(1) }]],
  signedBy: [
    [signature, LOWER, { message: "hello" }],
    [signature, LOWER, { hash: HELLO_HASH }],
    [signature, LOWER, { typedData }],
  ],
  keyOf: [[word(1), LOWER]],
  merkleProofOf: [
    [[HELLO_HASH], [1], { root: HELLO_HASH, types: ["uint8"] }],
    [[], HELLO_HASH, { root: HELLO_HASH }],
  ],
  createdBy: [
    [LOWER, LOWER, { nonce: 1 }],
    [LOWER, LOWER, { salt: HELLO_HASH, initCode: "0x00" }],
  ],
  succeed: [[receipt([mint(1)])], [{ code: 3, message: "execution reverted", data: "0x" }]],
  emitEvent: [[receipt([mint(1)]), { address: LOWER, abi: JSON_ABI }, "Transfer", { value: 1 }, { count: 1 }]],
  emitEvents: [[[mint(1)], [[ABI, "Transfer", [LOWER, LOWER, 1]]], { only: true }]],
  includeCall: [
    [
      [
        {
          type: "call",
          from: LOWER,
          to: LOWER,
          value: 0n,
          input: `0x42966c68${"0".repeat(64)}`,
          reverted: false,
          depth: 0,
        },
      ],
      ["function burn(uint256 amount)"],
      "burn",
      { amount: 0 },
      { count: 1, from: LOWER, value: 0 },
    ],
  ],
  revertWith: [
    [{ code: 3, message: "execution reverted", data: errorData("Short", 1, 5) }, ABI, "Short", [1, 5]],
    [errorData("Panic", 1), { panic: 1 }],
  ],
  properHex: [["0x01", 1]],
  properChecksumAddressOn: [[CHECKSUMMED, 1]],
};
const callsOf = ({ chai, matcher }) => CALLS[chai[0]] ?? [Array(matcher.length + 1).fill(CHECKSUMMED)];

describe("a wrong argument is a misuse under not, with no value to judge", () => {
  // The receipt has no logs, so the predicate is never given a value.
  const withNoValue = (predicate) =>
    messageOf(() => ethAssert.not.emitEvent(receipt([]), ABI, "Transfer", { value: predicate }));
  const withArguments = table.filter(({ matcher }) => matcher.length > 0);

  test.each(withArguments.map((entry) => [entry.chai[0], entry]))("%s", (name, entry) => {
    for (const [, ...args] of callsOf(entry)) {
      for (const match of [ethMatch[name], ethMatch.not[name]]) {
        expect(withNoValue(match(...args))).toBe("(it passed)");
        const tooMany = [...args, ...Array(entry.matcher.length).fill(1)];
        // Only ethEqual takes a symbol, and no matcher takes a Promise.
        const wrongValues = name === "ethEqual" ? [Promise.resolve()] : [Promise.resolve(), Symbol("wrong")];
        const spoilt = wrongValues.flatMap((wrong) => args.map((_, index) => args.with(index, wrong)));
        for (const wrongArgs of [tooMany, ...spoilt]) {
          expect(withNoValue(match(...wrongArgs))).toContain(`Cannot check ${name}: `);
        }
      }
    }
  });
});

/** A copy of `value` with the part that `steps` lead to replaced. */
function spoil(value, [step, ...steps], replacement) {
  const keys = typeof value === "object" ? Object.keys(value) : [];
  if (step === undefined || keys.length === 0) return replacement;
  const key = keys[step % keys.length];
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: spoil(value[key], steps, replacement),
  });
}

const cycle = { a: [] };
cycle.a.push(cycle);
const ordinary = fc.oneof(
  fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    stringUnit: "binary",
    maxDepth: 2,
  }),
  hexOf(0, 66),
  fc.constantFrom(
    Symbol("s"),
    Symbol(),
    Object.create(null),
    cycle,
    () => true,
    Promise.resolve(),
    "\0".repeat(5000),
    1n << 5000n,
    { __length__: -1 },
    { __length__: 2 ** 40 },
    { toObject: () => 1 },
  ),
  fc.constantFrom(wallet, { privateKey: KEY }, [{ mnemonic: PHRASE }], Mnemonic.fromPhrase(PHRASE), PHRASE),
);

const revocable = Proxy.revocable({}, {});
revocable.revoke();
const throwing = (thrown) => () => {
  throw thrown;
};
const thrownValues = [new TypeError(`cannot read ${PHRASE}`), undefined, revocable.proxy];
// By index, since fast-check inspects the values that it is given.
const HOSTILE = [
  revocable.proxy,
  ...thrownValues.flatMap((thrown) => [
    ...["get", "ownKeys", "getPrototypeOf", "has"].map((trap) => new Proxy({ a: 1 }, { [trap]: throwing(thrown) })),
    ...["a", "address", "r", "_hex", "constructor"].map((name) =>
      Object.defineProperty({}, name, { get: throwing(thrown), enumerable: true }),
    ),
    new Proxy([1], { get: throwing(thrown) }),
    throwing(thrown),
  ]),
];

function expectSoundAnswer(styles, [subject, ...args], mayThrow) {
  const answers = styles.map((style) =>
    [false, true]
      .map((negated) => {
        const error = thrownBy(() => void style.run(subject, args, negated));
        if (!error) return "passes";
        expect([style.isOwnError(error), error.message]).toEqual([
          true,
          expect.stringMatching(/^(Expected|Cannot check) /),
        ]);
        expect(error.message.length).toBeLessThanOrEqual(4000);
        const message = stripVTControlCharacters(error.message);
        expect(message).not.toMatch(/(?!\n)\p{C}/u);
        // For values that never throw, a caught error could only be a fault of ours.
        if (!mayThrow) expect(message).not.toMatch(/threw|unreadable/);
        const everything = message + JSON.stringify({ ...error });
        expect(SECRET_PARTS.filter((part) => everything.includes(part))).toEqual([]);
        return message.startsWith("Cannot") ? "misuse" : "fails";
      })
      .join(),
  );
  expect(["passes,fails", "fails,passes", "misuse,misuse"]).toContain(answers[0]);
  expect(new Set(answers).size).toBe(1);
}

describe.each(table.map((entry) => [entry.chai[0], entry]))("%s", (name, entry) => {
  let styles = [];
  beforeAll(() => {
    styles = register()({ ...entry, isProperty: entry.matcher.length === 0 });
  });
  const places = [fc.constantFrom(...callsOf(entry)), fc.array(fc.nat(11), { minLength: 1, maxLength: 5 })];

  test("answers soundly for any ordinary value", () => {
    check(60, ...places, ordinary, (call, steps, value) => expectSoundAnswer(styles, spoil(call, steps, value), false));
  });

  test("answers soundly for values that throw", () => {
    check(30, ...places, fc.nat(HOSTILE.length - 1), (call, steps, index) =>
      expectSoundAnswer(styles, spoil(call, steps, HOSTILE[index]), true),
    );
  });

  if (!/Key$|^keyOf$/.test(name)) return;
  test("prints no part of a key, however it is damaged and wrapped", () => {
    const damaged = fc
      .tuple(fc.nat(66), fc.nat(3), fc.string({ maxLength: 3 }))
      .map(([at, cut, added]) => KEY.slice(0, at) + added + KEY.slice(at + cut));
    const forms = fc.oneof(
      damaged,
      fc.constantFrom(getBytes(KEY), [...getBytes(KEY)], BigInt(KEY), getBytes(KEY).buffer),
    );
    const wrappers = fc.constantFrom(
      (key) => key,
      (key) => [key],
      (key) => ({ key }),
      (key) => new Map([[key, key]]),
      Object,
    );
    check(60, forms, wrappers, (key, wrap) =>
      expectSoundAnswer(styles, spoil(callsOf(entry)[0], [0], wrap(key)), false),
    );
  });
});
