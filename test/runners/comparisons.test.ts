// Chai's comparisons under the Hardhat entry. The host tests run them with Hardhat's own overrides and names.
import chaiAsPromised from "chai-as-promised";
import { AbiCoder, getBytes, Interface, id, parseEther, Wallet, zeroPadValue } from "ethers";
import { BigNumber } from "ethers5";
import { createPublicClient, custom, getContract } from "viem";
import { explainComparisons } from "../../src/hardhat/comparisons/plugin";
import { shareProject } from "../../src/report/labels";
import { ethMatchers } from "../../src/runners/chai";
import { chaiWith } from "../support/chai";
import { coder, errorData, JSON_ABI, receipt, token } from "../support/transactions";
import { CHECKSUMMED, KEY, LOWER, OTHER, PHRASE, SECRET_PARTS } from "../support/values";

const deployer = new Wallet(id("deployer"));
const NAMES = { [LOWER]: "Vault", [OTHER.toLowerCase()]: "account 1", [deployer.address.toLowerCase()]: "account 0" };
const approver = new Interface(["function approve(address, uint256[] ids)"]);
beforeEach(() => {
  shareProject(() => ({
    nameOf: (address) => NAMES[address],
    abisFor: () => [{ abi: JSON_ABI }, { abi: approver.fragments }],
  }));
});
afterEach(() => {
  delete globalThis[Symbol.for("eth-matchers.project")];
});

async function errorOf(run) {
  try {
    await run();
  } catch (error) {
    return error;
  }
  return undefined;
}

const LEGEND = ["", "+ expected - actual", ""];
const [VAULT, ACCOUNT] = [`'${CHECKSUMMED}' (Vault)`, `'${OTHER}' (account 1)`];
const [HASH, OTHER_HASH] = [id("a"), id("b")];
const BY_VALUE = (matcher) => `Use ${matcher} to compare them by value.`;
const transfer = (to, value) => coder.encodeFunctionData("transfer", [to, value]);
const order = (amount, maker = OTHER) =>
  AbiCoder.defaultAbiCoder().decode(
    ["address maker", "uint256 amount"],
    AbiCoder.defaultAbiCoder().encode(["address", "uint256"], [maker, amount]),
  );
class Position {
  constructor(size) {
    Object.assign(this, { size, isOpen: true });
  }
  get isEmpty() {
    return false;
  }
}
const cyclic = (value) => {
  const object = { value };
  return Object.assign(object, { left: object, right: object });
};

const { proxy: revoked, revoke } = Proxy.revocable([], {});
revoke();

/** A title, a failing assertion, and the lines that follow Chai's own text. */
const EXPLAINED = [
  [
    "two hashes",
    ({ expect }) => expect(HASH).to.equal(OTHER_HASH),
    ["First difference at byte 0 of 32.", ...LEGEND, `- ${HASH}`, `+ ${OTHER_HASH}`],
  ],
  [
    "hex in another case",
    ({ expect }) => expect("0xab").to.eq("0xAB"),
    [
      `Both are the same bytes, in two spellings: only the case differs. ${BY_VALUE("bytesEqual")}`,
      "The subject is '0xab', and the expected value is '0xAB'.",
    ],
  ],
  [
    "hex without its prefix",
    ({ expect }) => expect("0xab").to.equal("ab"),
    [
      `They are the same, but only one has the 0x prefix. ${BY_VALUE("bytesEqual")}`,
      "The subject is '0xab', and the expected value is 'ab'.",
    ],
  ],
  [
    "a byte array against hex",
    ({ expect }) => expect(getBytes("0xab")).to.eql("0xab"),
    [
      `Only the type differs: the subject is a Uint8Array, and the expected value is a string. ${BY_VALUE("bytesEqual")}`,
      "The subject is bytes(0xab), and the expected value is '0xab'.",
    ],
  ],
  [
    "a JSON-RPC quantity against a byte",
    ({ expect }) => expect("0x1").to.equal("0x01"),
    [`Both are the same number, written in two ways. ${BY_VALUE("hexEqual")}`],
  ],
  [
    "hex that lost a digit",
    ({ expect }) => expect("0x123").to.equal("0x1234"),
    [
      ...["The subject has 3 digits, and the expected value has 4.", "First difference at byte 0 of 2."],
      ...[...LEGEND, "- 0x0123", "+ 0x1234", "    ^^^^"],
    ],
  ],
  [
    "calldata with another argument",
    ({ expect }) => expect(transfer(OTHER, 5)).to.equal(transfer(OTHER, 50)),
    [
      "Both are calls of transfer(to, value), and they differ in value: 5 against 50.",
      ...["1 difference.", ...LEGEND, "  .value", "- 5n", "+ 50n"],
    ],
  ],
  [
    "calldata with an unnamed argument and a list",
    ({ expect }) =>
      expect(approver.encodeFunctionData("approve", [OTHER, [1]])).to.equal(
        approver.encodeFunctionData("approve", [LOWER, [2]]),
      ),
    [
      "Both are calls of approve(address, ids), and they differ in argument 1, ids.",
      ...["2 differences.", ...LEGEND, "  [0]", `- ${ACCOUNT}`, `+ ${VAULT}`, "  .ids[0]", "- 1n", "+ 2n"],
    ],
  ],
  [
    "revert data with another argument",
    ({ expect }) => expect(errorData("Short", 1, 2)).to.equal(errorData("Short", 1, 3)),
    [
      "Both are the error Short(has, needs), and they differ in needs: 2 against 3.",
      ...["1 difference.", ...LEGEND, "  .needs", "- 2n", "+ 3n"],
    ],
  ],
  [
    "two accounts",
    ({ expect }) => expect(token).to.equal(OTHER),
    [
      `The subject is ${CHECKSUMMED} (Vault), and the expected value is ${OTHER} (account 1).`,
      ...[...LEGEND, `- ${CHECKSUMMED}`, `+ ${OTHER}`],
    ],
  ],
  [
    "an account in another case",
    ({ assert }) => assert.equal(CHECKSUMMED, LOWER),
    [
      `Both are one account, in two spellings: only the case differs. ${BY_VALUE("ethAssert.addressEqual")}`,
      `The subject is ${VAULT}, and the expected value is '${LOWER}' (Vault).`,
    ],
  ],
  [
    "an account against its topic",
    ({ expect }) => expect(OTHER).to.equal(zeroPadValue(OTHER, 32)),
    [
      `Both are one account, but one is padded to 32 bytes. ${BY_VALUE("addressEqual")}`,
      `The subject is ${ACCOUNT}, and the expected value is '${zeroPadValue(OTHER, 32)}'.`,
    ],
  ],
  [
    "nothing against an account",
    ({ expect }) => expect(undefined).to.equal(OTHER),
    [`The subject is undefined, and the expected value is ${ACCOUNT}.`],
  ],
  ["an account under not", ({ assert }) => assert.notEqual(OTHER, OTHER), [`Both are ${ACCOUNT}.`]],
  [
    "wrong decimals",
    ({ assert }) => assert.strictEqual(5_000_000n, 5n),
    [
      "The subject is exactly 10^6 times the expected value, as if the two had different decimals.",
      ...["The actual value is 4999995 more than expected.", ...LEGEND, "- 5000000", "+       5"],
    ],
  ],
  [
    "two amounts as strings",
    ({ expect }) => expect("10000000000").to.equal("10000000007"),
    ["The actual value is 7 less than expected.", ...LEGEND, "- 10000000000", "+ 10000000007"],
  ],
  [
    "an amount against its text in ether",
    ({ expect }) => expect(parseEther("1.5")).to.equal("1.5"),
    ["Read as '1.5 ether', the string would match. Chai reads no units, and weiEqual does."],
  ],
  [
    "a big number against a number",
    ({ expect }) => expect(BigNumber.from(5)).to.equal(5),
    [`Only the type differs: the subject is a big number, and the expected value is a number. ${BY_VALUE("weiEqual")}`],
  ],
  ["above", ({ expect }) => expect(2e9).to.be.above(2e9), ["The subject is equal to the limit."]],
  ["least", ({ assert }) => assert.isAtLeast(2e9, 2e9 + 3), ["The subject is 3 less than the limit."]],
  ["below", ({ expect }) => expect(2e9 + 3).to.be.lt(2e9), ["The subject is 3 more than the limit."]],
  ["not most", ({ expect }) => expect(2e9).not.to.be.lte(2e9 + 1), ["The subject is 1 less than the limit."]],
  [
    "under within",
    ({ expect }) => expect(2e9 - 4).to.be.within(2e9, 3e9),
    ["The subject is 4 less than the lower bound."],
  ],
  [
    "over within",
    ({ expect }) => expect(3e9 + 4).to.be.within(2e9, 3e9),
    ["The subject is 4 more than the upper bound."],
  ],
  [
    "swapped bounds",
    ({ expect }) => expect(3e9).to.be.within(4e9, 2e9),
    ["The lower bound is above the upper bound, so no value is within them."],
  ],
  [
    "closeTo",
    ({ expect }) => expect(2e9 + 25).to.be.closeTo(2e9, 10),
    ["The subject is 25 more than expected, which is 15 outside the tolerance of 10."],
  ],
  [
    "a field of a Result",
    ({ expect }) => expect(order(5)).to.deep.equal([OTHER, 6n]),
    ["They differ at .amount: 1 difference.", ...LEGEND, "  .amount", "- 5n", "+ 6n"],
  ],
  [
    "a contract and a number in a Result",
    ({ expect }) => expect(order(5, LOWER)).to.eql([token, 5]),
    [
      `At .maker, only the type differs: the subject is a string, and the expected value is a signer or a contract. ${BY_VALUE("ethEqual")}`,
      `At .amount, only the type differs: the subject is a bigint, and the expected value is a number. ${BY_VALUE("ethEqual")}`,
      ...["They differ at .maker, .amount: 2 differences.", ...LEGEND],
      ...["  .maker", `- ${VAULT}`, `+ account(${CHECKSUMMED}) (Vault)`, "  .amount", "- 5n", "+ 5"],
    ],
  ],
  [
    "a Result against an object",
    ({ expect }) => expect(order(5)).to.eql({ maker: OTHER, amount: 6n }),
    [
      `The type differs too: the subject is a Result, and the expected value is an object. ${BY_VALUE("ethEqual")}`,
      ...["They differ at .amount: 2 differences.", ...LEGEND, "  .amount", "- 5n", "+ 6n"],
      ...[`- Result {maker: ${ACCOUNT}, amount: 5n}`, `+ {maker: ${ACCOUNT}, amount: 6n}`],
    ],
  ],
  [
    "calldata in an object",
    ({ expect }) => expect({ data: transfer(OTHER, 5) }).to.eql({ data: transfer(OTHER, 6) }),
    [
      "At .data, both are calls of transfer(to, value), and they differ in value: 5 against 6.",
      ...["They differ at .data: 1 difference.", ...LEGEND, "  .data", "- '…00000005'", "+ '…00000006'"],
      "  First difference at byte 67 of 68.",
    ],
  ],
  [
    "a Promise in a list",
    ({ expect }) => expect([5n]).to.eql([Promise.resolve(5n)]),
    [
      "At [0], the expected value is a Promise. Did you forget to await it?",
      ...["They differ at [0]: 1 difference.", ...LEGEND, "  [0]", "- 5n", "+ [Promise]"],
    ],
  ],
  [
    "a function in a list, which is not called",
    ({ expect }) => expect([5n]).to.eql([() => true]),
    [
      "At [0], the expected value is a function, which Chai never calls.",
      ...["They differ at [0]: 1 difference.", ...LEGEND, "  [0]", "- 5n", "+ [function]"],
    ],
  ],
  [
    "a Set, which ethEqual refuses",
    ({ expect }) => expect({ ids: new Set([1n]) }).to.eql({ ids: new Set() }),
    ["They differ at .ids: 1 difference.", ...LEGEND, "  .ids", "- [1n]", "+ []"],
  ],
  [
    "two instances with a getter, which ethEqual refuses",
    ({ expect }) => expect(new Position(1n)).to.eql(new Position(2n)),
    ["They differ at .size: 1 difference.", ...LEGEND, "  .size", "- 1n", "+ 2n"],
  ],
  [
    "two arrays under plain equal",
    ({ expect }) => expect([5n]).to.equal([5n]),
    ["They are two objects with the same content. Plain equal holds only for one and the same: use deep.equal."],
  ],
  [
    "two different arrays under assert.equal",
    ({ assert }) => assert.equal([5n], [6n]),
    [
      "This assertion holds only for one and the same object, and assert.deepEqual would fail here too.",
      ...["They differ at [0]: 1 difference.", ...LEGEND, "  [0]", "- 5n", "+ 6n"],
    ],
  ],
  [
    "another order",
    ({ expect }) => expect([1n, 2n]).to.have.ordered.members([2n, 1n]),
    [
      ...["The two arrays have the same items, in a different order.", "They differ at [0], [1]: 2 differences."],
      ...[...LEGEND, "  [0]", "- 1n", "+ 2n", "  [1]", "- 2n", "+ 1n"],
    ],
  ],
  [
    "an ordered part that comes later",
    ({ expect }) => expect([1n, 2n]).to.include.ordered.members([2n]),
    [
      "No item is missing, but the order differs.",
      "They differ at [0]: 1 difference.",
      ...LEGEND,
      "  [0]",
      "- 1n",
      "+ 2n",
    ],
  ],
  [
    "missing and surplus members",
    ({ assert }) => assert.sameMembers([1n, 1n, CHECKSUMMED], [1n, OTHER]),
    [`Missing from the subject: ${ACCOUNT}.`, `Surplus in the subject: 1n, ${VAULT}.`],
  ],
  [
    "a member of another type",
    ({ expect }) => expect([4n, 5n]).to.include.members([5]),
    [
      ...["Missing from the subject: 5.", "Its other items: 4n, 5n."],
      `At [1], only the type differs: the subject is a bigint, and the expected value is a number. ${BY_VALUE("ethEqual")}`,
      ...["1 difference.", ...LEGEND, "  [1]", "- 5n", "+ 5"],
    ],
  ],
  [
    "one struct among the members",
    ({ expect }) => expect([[1n], [2n]]).to.have.deep.members([[3n], [1n]]),
    [
      ...["Missing from the subject: [3n].", "Surplus in the subject: [2n]."],
      ...["1 difference.", ...LEGEND, "  [1][0]", "- 2n", "+ 3n"],
    ],
  ],
  [
    "include without deep",
    ({ expect }) => expect([[1n]]).to.include([1n]),
    [
      ...["Missing from the subject: [1n].", "Its items: [1n]."],
      "The content is the same, but without deep an object equals only itself. Use deep.include.",
    ],
  ],
  [
    "a list of Promises",
    ({ expect }) => expect([Promise.resolve(1n)]).to.contain(1n),
    [
      "Missing from the subject: 1n.",
      "Its items: [Promise].",
      "The subject holds a Promise. Did you forget to await it?",
    ],
  ],
  [
    "an empty list",
    ({ expect }) => expect(new Set()).to.include(OTHER),
    [`Missing from the subject: ${ACCOUNT}.`, "The subject is empty."],
  ],
  [
    "not include",
    ({ expect }) => expect([1n, OTHER]).not.to.include(OTHER),
    [`The subject has ${ACCOUNT} at index 1.`],
  ],
  [
    "the members of an object",
    ({ expect }) => expect({ a: { b: 1n }, c: 2n }).to.nested.include({ "a.b": 2n }),
    ["They differ at ['a.b']: 1 difference.", ...LEGEND, "  ['a.b']", "- 1n", "+ 2n"],
  ],
  [
    "an address inside calldata",
    ({ expect }) => expect(transfer(OTHER, 5)).to.include(OTHER.slice(2)),
    [`The subject has that text in another case. ${BY_VALUE("includeBytes")}`],
  ],
  [
    "oneOf",
    ({ expect }) => expect(OTHER).to.be.oneOf([CHECKSUMMED]),
    [`The subject, ${ACCOUNT}, is missing from the list.`, `Its items: ${VAULT}.`],
  ],
  ["not oneOf", ({ expect }) => expect(2n).not.to.be.oneOf([1n, 2n]), ["The subject, 2n, is at index 1 of the list."]],
  [
    "a key against its address",
    ({ expect }) => expect(KEY).to.equal(OTHER),
    [`The subject is 32 bytes long, and the expected value is ${ACCOUNT}.`],
  ],
  [
    "the key of a named account against another",
    ({ expect }) => expect(KEY).to.equal(deployer.privateKey),
    [`One value is the private key of ${deployer.address} (account 0), so no diff is shown.`],
  ],
];

/** Failures that must stay as they are. */
const LEFT_ALONE = {
  text: ({ expect }) => expect("cafe").to.equal("dead"),
  "short numbers as text": ({ expect }) => expect("12").to.equal("13"),
  "small numbers": ({ expect }) => expect(1).to.be.above(2),
  "booleans and null": ({ expect }) => expect([true]).to.have.members([null]),
  "an object of plain values": ({ assert }) => assert.deepEqual({ a: 1 }, { a: 2 }),
  "a length": ({ expect }) => expect([1n]).to.have.lengthOf.above(2e9),
  "a type that Chai refuses": ({ expect }) => expect("10000000000").to.be.above("20000000000"),
  "two Promises": ({ expect }) => expect(Promise.resolve(1n)).to.equal(Promise.resolve(1n)),
  "a property": ({ expect }) => expect(0n).to.be.ok,
  "a misspelt chain": ({ expect }) => expect(1n).to.equal.true,
  "a getter that throws": ({ expect }) =>
    expect(
      Object.defineProperty([1n], 1, {
        enumerable: true,
        get() {
          throw new Error("no");
        },
      }),
    ).to.equal(1n),
  "an error under not": ({ expect }) => expect(revoked).not.to.eql([OTHER]),
  "a cycle": ({ expect }) => expect(cyclic(1n)).to.eql(cyclic(2n)),
};

const ofSecret = new Wallet(KEY);
const WITH_SECRETS = {
  "a key against a signer": ({ expect }) => expect(KEY).to.equal(ofSecret),
  "an address against a key": ({ assert }) => assert.equal(OTHER, KEY.slice(2)),
  "a key as bytes": ({ expect }) => expect(getBytes(KEY)).to.eql(OTHER),
  "a key that lost a digit": ({ expect }) => expect(KEY.slice(0, -1)).to.equal(OTHER),
  "a key as an integer": ({ expect }) => expect(BigInt(KEY)).to.equal(OTHER),
  "a key against nothing": ({ expect }) => expect(KEY).to.equal(undefined),
  "a key in a list": ({ expect }) => expect([KEY]).to.eql([OTHER]),
  "a key among members": ({ expect }) => expect([1n, KEY]).to.have.members([1n, OTHER]),
  "a key in a struct among members": ({ expect }) =>
    expect([{ a: KEY }]).to.have.deep.members([{ b: 1n }, { a: OTHER }]),
  "a key that a list should include": ({ expect }) => expect([1n, OTHER]).to.include(KEY),
  "a key as one of some accounts": ({ expect }) => expect(KEY).to.be.oneOf([OTHER, ofSecret]),
  "a named key": ({ expect }) => expect({ privateKey: KEY }).to.eql({ privateKey: HASH }),
  "a named key under include": ({ expect }) => expect(ofSecret).to.include({ privateKey: HASH }),
  "a named key under not": ({ expect }) => expect({ privateKey: KEY }).not.to.eql({ privateKey: KEY }),
  "two wallets": ({ expect }) => expect([ofSecret]).to.eql([deployer]),
  "a phrase": ({ expect }) => expect([PHRASE]).to.eql([1n]),
};

test("Chai 4's crash on the members of a Result gets its cause", async () => {
  const { message } = await errorOf(() =>
    chaiWith("chai4", [explainComparisons]).expect(order(5)).to.have.members([5n, OTHER]),
  );
  expect(message).toMatch(/^Cannot delete property .*\nChai 4 cannot look for members in a Result, which is frozen/);
});

describe.each(["chai4", "chai"])("%s", (name) => {
  const plain = chaiWith(name, [chaiAsPromised]);
  const chai = chaiWith(name, [explainComparisons]);
  const firstFrame = ({ stack, message }) => stack.split(message).at(-1).trim().split("\n")[0];

  async function addedTo(run, ours = chai) {
    const [error, before] = [await errorOf(() => run(ours)), await errorOf(() => run(plain))];
    expect(error.message.slice(0, before.message.length + 1)).toBe(`${before.message}\n`);
    expect(error.stack).toContain(error.message);
    expect(firstFrame(error)).toBe(firstFrame(before));
    return { error, lines: error.message.slice(before.message.length + 1).split("\n") };
  }

  test.each(EXPLAINED)("explains %s", async (_title, run, expected) => {
    const { error, lines } = await addedTo(run);
    expect(lines).toEqual(expected);
    expect(error.showDiff).toBe(false);
    expect(Object.keys(JSON.parse(JSON.stringify({ ...error })))).not.toContain("actual");
  });

  test.each(Object.entries(LEFT_ALONE))("leaves alone %s", async (_title, run) => {
    const facts = (error) => [error.name, error.message, error.showDiff];
    const [error, before] = [await errorOf(() => run(chai)), await errorOf(() => run(plain))];
    expect(facts(error)).toEqual(facts(before));
    if (error.name === "AssertionError") expect(firstFrame(error)).toBe(firstFrame(before));
  });

  test.each(Object.entries(WITH_SECRETS))("adds no part of the secret in %s", async (_title, run) => {
    const { lines } = await addedTo(run);
    expect(SECRET_PARTS.filter((part) => lines.join("\n").includes(part))).toEqual([]);
  });

  test("names two different functions, and a transaction in place of a return value", async () => {
    const calls = await addedTo(({ expect }) => expect(transfer(OTHER, 5)).to.equal(errorData("Paused")));
    expect(calls.lines.slice(0, 2)).toEqual([
      `The subject is a call of transfer(to: ${ACCOUNT}, value: 5).`,
      "The expected value is the error Paused().",
    ]);
    const write = await addedTo(({ expect }) => expect(receipt([])).to.equal(5n));
    expect(write.lines[0]).toBe("The subject is a transaction receipt, not a return value.");
  });

  test("keeps the user's message and the two sides, and shows text as text", async () => {
    const { error, lines } = await addedTo(({ expect }) =>
      expect([1n, "$& #{this}\n\u001b"], "why $'").to.eql([1n, ""]),
    );
    expect(error.message).toMatch(/^why \$': expected/);
    expect(lines).toContain("- '$& #{this}\\n\\u001b'");
    expect(error.expected).toEqual([1n, ""]);
  });

  test("stays within the limit of a message", async () => {
    const hashes = (salt) => Array.from({ length: 3000 }, (_, index) => id(`${salt}${index}`));
    for (const comparison of ["members", "eql"]) {
      const { error } = await addedTo(({ expect }) =>
        expect(hashes("a"), "x".repeat(2500)).to[comparison](hashes("b")),
      );
      expect(error.message.length).toBeLessThanOrEqual(4000);
    }
  });

  test("explains once, and by its rules, after a plugin has overwritten equal", async () => {
    const overwritten = chaiWith(name, [explainComparisons]);
    const digits = (value) => [value].flat().map(String);
    // Like Hardhat's, this takes 5 for 5n, never calls the method that it replaces, and can throw an error of its own.
    overwritten.Assertion.overwriteMethod(
      "equal",
      () =>
        function (other) {
          if (other === null) throw new TypeError("Unsupported type");
          this.assert(`${digits(this._obj).flat()}` === `${digits(other)}`, "theirs", "theirs");
        },
    );
    overwritten.use(chaiAsPromised);
    const { message } = await errorOf(() => overwritten.expect([5n, 6n]).to.deep.equal([5, 7]));
    expect(message.split("\n")).toEqual([
      "theirs",
      "They differ at [1]: 1 difference.",
      ...LEGEND,
      "  [1]",
      "- 6n",
      "+ 7",
    ]);
    const own = await errorOf(() => overwritten.expect(OTHER).to.equal(null));
    expect([own.name, own.message]).toEqual([
      "TypeError",
      `Unsupported type\nThe subject is ${ACCOUNT}, and the expected value is null.`,
    ]);
  });

  test("leaves a failure inside a predicate to the matcher around it", async () => {
    const { expect: chaiExpect } = chaiWith(name, [ethMatchers, explainComparisons]);
    const { message } = await errorOf(() => chaiExpect([5n]).to.ethEqual([(value) => chaiExpect(value).to.equal(6n)]));
    expect(message).toContain("the predicate's assertion failed: expected 5n to equal 6n\n1 difference.");
  });

  describe("a Promise that nobody awaited", () => {
    const promise = Promise.resolve(5n);
    const refusal = (word, role) => `Cannot check ${word}: ${role} is a Promise\nDid you forget to await it?`;
    async function expectRefusal(run, message) {
      const error = await errorOf(run);
      expect(error.message).toBe(message);
      expect(firstFrame(error)).toContain(__filename);
    }

    test.each(["equal", "eql", "gt", "lte", "within", "closeTo", "members", "include", "oneOf"])("%s", async (word) => {
      await expectRefusal(() => chai.expect(promise).not.to[word](0), refusal(word, "the subject"));
      await expectRefusal(() => chai.expect([0]).to[word](promise), refusal(word, "the expected value"));
    });

    test.each(["ok", "exist", "exists", "true", "false", "null", "undefined", "empty"])("%s", async (word) => {
      await expectRefusal(() => chai.expect(promise).to.be[word], refusal(word, "the subject"));
      await expectRefusal(() => chai.expect(promise).not.to.be[word], refusal(word, "the subject"));
    });

    test("is refused in each style, as an item or a bound, and with the user's message", async () => {
      const { assert, expect } = chai;
      await expectRefusal(() => assert(promise, "why"), `why: ${refusal("assert", "the subject")}`);
      await expectRefusal(() => assert.isOk(promise), refusal("ok", "the subject"));
      await expectRefusal(
        () => assert.notEqual(0, promise, "why"),
        `why: ${refusal("notEqual", "the expected value")}`,
      );
      await expectRefusal(() => expect(promise).to.equal(0, "why"), `why: ${refusal("equal", "the subject")}`);
      await expectRefusal(
        () => expect(1).to.be.within(0, promise, "why"),
        `why: ${refusal("within", "the expected value")}`,
      );
      await expectRefusal(() => expect(1n).not.to.be.oneOf([promise]), refusal("oneOf", "an expected item"));
      await expectRefusal(() => expect(Promise.reject(new Error("late"))).to.exist, refusal("exist", "the subject"));
    });

    test("may be compared with a Promise, or asked what it is", () => {
      chai.expect(promise).to.equal(promise).and.not.to.equal(Promise.resolve());
      chai.expect(promise).to.be.a("promise").and.instanceOf(Promise).and.to.have.property("then");
      chai.expect(promise).to.be.oneOf([promise]);
      chai.expect([promise]).to.include(promise).and.to.have.members([promise]);
      const client = createPublicClient({ transport: custom({ request: async () => null }) });
      chai.expect(getContract({ address: OTHER, abi: JSON_ABI, client }).simulate).to.exist;
    });
  });

  test("a failure later in a chain, or with Chai's proxy off, starts at the test's line", async () => {
    const bare = chaiWith(name, [({ config }) => Object.assign(config, { useProxy: false }), explainComparisons]);
    for (const { expect: chaiExpect } of [chai, bare]) {
      expect(firstFrame(await errorOf(() => chaiExpect(1n).to.equal(1n).and.to.eql(2n)))).toContain(__filename);
      expect(firstFrame(await errorOf(() => chaiExpect(1n).to.equal(1n).and.to.be.null))).toContain(__filename);
    }
  });

  describe.each([
    ["before", [explainComparisons, chaiAsPromised]],
    ["after", [chaiAsPromised, explainComparisons]],
  ])("loaded %s chai-as-promised", (_order, plugins) => {
    const { expect: chaiExpect, assert } = chaiWith(name, plugins);
    const messageOf = async (run) => (await errorOf(run)).message;
    const resolved = (value) => chaiExpect(Promise.resolve(value)).to.eventually;
    const TWO_LESS = ["The actual value is 2 less than expected.", ...LEGEND, "- 5", "+ 7"].join("\n");

    test("eventually passes as it did", async () => {
      await resolved(5n).equal(5n).and.be.ok;
      await resolved([5n]).include(5n).and.not.be.empty;
      await resolved(5n).not.equal(Promise.resolve(5n));
      await chaiExpect(Promise.resolve([5n])).to.become([5n]);
      await assert.eventually.equal(Promise.resolve(5n), 5n);
    });

    test("a failure after eventually is explained once, by the link that failed", async () => {
      const expected = `expected 5n to equal 7n\n${TWO_LESS}`;
      expect(await messageOf(() => resolved(5n).equal(7n).and.equal(9n))).toBe(expected);
      expect(await messageOf(() => resolved({ a: 5n }).have.property("a").that.equals(7n))).toBe(expected);
      expect(await messageOf(() => assert.eventually.equal(Promise.resolve(5n), 7n))).toBe(expected);
      expect(await messageOf(() => resolved([5n]).include(7n))).toMatch(
        /7n\nMissing from the subject: 7n.\nIts items: 5n.$/,
      );
    });

    test("another link's failure, and a rejection, are left alone", async () => {
      expect(await messageOf(() => resolved(5n).be.a("string").and.equal(7n))).toBe("expected 5n to be a string");
      expect(await messageOf(() => chaiExpect(Promise.reject(new Error("no"))).to.eventually.equal(7n))).toBe("no");
    });
  });
});
