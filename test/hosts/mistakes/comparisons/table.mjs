// Runs each comparison on each kind of value, and prints what each row threw, or null for a pass.
import * as chai from "chai";
import { Contract, Interface, id, JsonRpcSigner, parseEther, zeroPadValue } from "ethers";
import hardhat from "hardhat";

const { assert, expect, should } = chai.default ?? chai;
should();

const [ALICE, BOB] = ["0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266", "0x70997970C51812dc3A010C7d01b50e0d17dc79C8"];
const coder = new Interface(["function pay(address to, uint256 amount)", "error Short(uint256 has)"]);
const calldata = (amount) => coder.encodeFunctionData("pay", [BOB, amount]);
const result = (amount) => coder.decodeFunctionData("pay", calldata(amount));
const promise = Promise.resolve(5n);

/** For each kind of value: the subject, and what it is compared with. */
const VALUES = {
  "a hash": [id("a"), { right: id("a"), wrong: id("b"), "upper case": `0x${id("a").slice(2).toUpperCase()}` }],
  "a byte array": [Uint8Array.of(1, 2), { right: Uint8Array.of(1, 2), wrong: Uint8Array.of(1, 3), hex: "0x0102" }],
  "long bytes": [`0x${"ab".repeat(300)}`, { right: `0x${"ab".repeat(300)}`, wrong: `0x${"ab".repeat(299)}cd` }],
  calldata: [
    calldata(5),
    { right: calldata(5), wrong: calldata(50), "revert data": coder.encodeErrorResult("Short", [1]) },
  ],
  "an address": [
    ALICE,
    {
      right: ALICE,
      wrong: BOB,
      "lower case": ALICE.toLowerCase(),
      "a signer": new JsonRpcSigner(null, ALICE),
      "a contract": new Contract(BOB, []),
      "a word": zeroPadValue(ALICE, 32),
    },
  ],
  "an integer": [
    parseEther("1"),
    {
      right: parseEther("1"),
      more: parseEther("2"),
      less: 5,
      text: `${parseEther("1")}`,
      "a fraction": "1.5",
      unsafe: 1e18,
      none: undefined,
    },
  ],
  "a Result": [
    result(5),
    { right: [BOB, 5n], wrong: [BOB, 6n], "a number": [BOB, 5], "an object": { to: BOB, amount: 5n }, "a member": 5n },
  ],
  "an array": [
    [1n, 2n],
    { right: [1n, 2n], wrong: [1n, 3n], reversed: [2n, 1n], shorter: [1n], numbers: [1, 2], "an item": 2n },
  ],
  "an object": [
    { to: BOB, ids: [1n] },
    { right: { to: BOB, ids: [1n] }, wrong: { to: ALICE, ids: [1n] }, "a part": { to: BOB } },
  ],
  "plain text": ["gold", { right: "gold", wrong: "cafe", none: null }],
  "plain numbers": [5, { right: 5, wrong: 6 }],
  "plain lists": [[1, true], { right: [1, true], wrong: [1, false] }],
  "a Promise": [promise, { "a value": 5n }],
  "a value": [5n, { "a Promise": promise }],
  "two Promises": [promise, { right: promise, wrong: Promise.resolve(5n) }],
};

const OPERANDS = { within: (value) => [value, value], closeTo: (value) => [value, 1], oneOf: (value) => [[value]] };
const COMPARISONS = [
  "equal",
  "eql",
  "above",
  "below",
  "least",
  "most",
  "within",
  "closeTo",
  "members",
  "include",
  "oneOf",
];
const ALIASES = {
  ...{ eq: "equal", equals: "equal", eqls: "eql", approximately: "closeTo" },
  ...{ gt: "above", greaterThan: "above", gte: "least", greaterThanOrEqual: "least" },
  ...{ lt: "below", lessThan: "below", lte: "most", lessThanOrEqual: "most" },
  ...{ includes: "include", contain: "include", contains: "include" },
};
const ASSERTS = [
  ...["equal", "notEqual", "strictEqual", "notStrictEqual", "deepEqual", "notDeepEqual", "isAbove", "isAtMost"],
  ...["closeTo", "sameMembers", "sameDeepOrderedMembers", "includeMembers", "include", "notDeepInclude", "oneOf"],
];

function* rows() {
  for (const [kind, [subject, others]] of Object.entries(VALUES)) {
    for (const [form, other] of Object.entries(others)) {
      const operands = (name) => OPERANDS[ALIASES[name] ?? name]?.(other) ?? [other];
      const title = (call) => `${kind}, ${form}: ${call}`;
      for (const name of COMPARISONS) {
        yield [title(name), () => expect(subject).to[name](...operands(name))];
        yield [title(`not ${name}`), () => expect(subject).not.to[name](...operands(name))];
        yield [title(`deep ${name}`), () => expect(subject).to.deep[name](...operands(name))];
        yield [title(`not deep ${name}`), () => expect(subject).not.to.deep[name](...operands(name))];
      }
      for (const name of /integer|array|Promise/.test(kind) ? Object.keys(ALIASES) : []) {
        yield [title(name), () => expect(subject).to[name](...operands(name))];
      }
      for (const name of ASSERTS) yield [title(`assert.${name}`), () => assert[name](subject, ...operands(name))];
      yield [title("should equal"), () => subject.should.equal(other)];
      yield [title("equal with a message"), () => expect(subject, "why").to.equal(other)];
      if (!("eventually" in chai.Assertion.prototype)) continue;
      yield [title("eventually equal"), () => expect(Promise.resolve(subject)).to.eventually.equal(other)];
      yield [title("eventually not equal"), () => expect(Promise.resolve(subject)).to.eventually.not.equal(other)];
      yield [title("eventually include"), () => expect(Promise.resolve(subject)).to.eventually.include(other)];
      yield [title("become"), () => expect(Promise.resolve(subject)).to.become(other)];
    }
  }
}

const failures = {};
async function runTable(prefix) {
  for (const [title, run] of rows()) {
    try {
      await run();
      failures[prefix + title] = null;
    } catch ({ name, message, stack, showDiff }) {
      const [frame] =
        stack
          .split(message)
          .at(-1)
          .match(/(?<= {4}at ).*/) ?? [];
      failures[prefix + title] = { name, message, showDiff, frame, isInStack: stack.includes(message) };
    }
  }
}

// Hardhat 3 adds its own comparisons, and chai-as-promised, at the first connection.
if (hardhat.network.create) {
  await runTable("unconnected, ");
  await hardhat.network.create();
}
await runTable("");
console.log(JSON.stringify(failures));
