// The forms in which predicates and readers get decoded arguments, in Jest and with a stand-in for Bun.
import { strictEqual } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import { expect as chaiExpect, use } from "chai4";
import { Indexed, Interface, id } from "ethers";
import { ethAssert } from "../../src";
import { readTypes } from "../../src/inputs/abi-types";
import { isBunFailure, isBunMatcher } from "../../src/inputs/bun-expect";
import { describeAsymmetric } from "../../src/matchers/abi/asymmetric";
import { toPredicateValue } from "../../src/matchers/abi/user-values";
import { readOneEvent } from "../../src/matchers/transaction/event-reader";
import { ethMatchers } from "../../src/runners/chai";
import { messageOf, thrownBy } from "../support/cases";
import { receipt } from "../support/transactions";
import { CHECKSUMMED, HELLO_HASH, LOWER, OTHER } from "../support/values";

const ORDER = "(uint256 id, (uint8 kind, address maker) terms)";
const abi = new Interface([
  `event Sold(${ORDER} order)`,
  `event Batch(string indexed name, ${ORDER}[] orders)`,
  "event Unnamed(uint256, (uint8, bool flag) pair)",
  "event Noted(string note, bytes20 code)",
]);
const logsOf = (name, ...values) => [{ address: LOWER, ...abi.encodeEventLog(name, values) }];
const LOGS = {
  Sold: logsOf("Sold", [7, [2, OTHER]]),
  Batch: logsOf("Batch", "gold", [[7, [2, OTHER]]]),
  Unnamed: logsOf("Unnamed", 1, [2, true]),
  Noted: logsOf("Noted", LOWER, LOWER),
};
const check = (name, args) => messageOf(() => ethAssert.emitEvent(LOGS[name], abi, name, args));

const HOLDS = /^\(it passed\)$/;
const FAILS = /^Expected the logs to have .*\nThe closest \w+ is log 0, with 1 difference\./;
const ONLY_A_HASH = /^Cannot check emitEvent: the predicate at \.name is given \{ hash \}, and not the value\n/;

describe("outcome.event()", () => {
  const read = (source, name) => readOneEvent(receipt(LOGS.Batch), source, name, undefined);

  test("gives structs as objects, and an indexed string as its hash", () => {
    expect(read(abi, "Batch")).toStrictEqual({
      name: { hash: id("gold") },
      orders: [{ id: 7n, terms: { kind: 2n, maker: OTHER } }],
    });
  });

  test("gives what has no name under its position, which emitEvent takes back", () => {
    const args = readOneEvent(receipt(LOGS.Unnamed), abi, "Unnamed", undefined);
    expect(args).toStrictEqual({ 0: 1n, pair: { 0: 2n, flag: true } });
    expect(check("Unnamed", args)).toMatch(HOLDS);
    expect(check("Unnamed", { 0: 2n })).toMatch(FAILS);
    expect(check("Unnamed", { pair: { 0: 3n } })).toMatch(FAILS);
    expect(check("Unnamed", { 1: {} })).toContain("Unnamed has no argument named '1'\nIts arguments: pair.");
    expect(check("Unnamed", { pair: { 1: true } })).toContain("has '1', which is not a member of its struct");
  });

  test("refuses an event that is missing, and a source that is no ABI", () => {
    const { message, reasons } = thrownBy(() => read(abi, "Sold"));
    expect([message, reasons[0]]).toEqual(["the transaction did not emit Sold", "There is no Sold in the 1 log."]);
    expect(messageOf(() => read(5, "Sold"))).toBe("the source, 5, is not a contract or an ABI");
  });
});

describe("an indexed string", () => {
  test("is an Indexed to ethers", () => {
    expect(check("Batch", { name: (name) => Indexed.isIndexed(name) })).toMatch(HOLDS);
  });

  test("shows both hashes if they differ", () => {
    expect(check("Batch", { name: { hash: HELLO_HASH } })).toContain(
      `- {hash: '${HELLO_HASH}'}\n+ {hash: '${id("gold")}'}`,
    );
  });

  const asserting = (assertion) => (name) => {
    assertion(name);
    return true;
  };

  test.each([
    (name) => chaiExpect(name).to.equal("gold"),
    (name) => chaiExpect(name).to.match(/old/),
    (name) => chaiExpect(name).to.deep.equal({ id: 7n }),
    (name) => expect(name).toBe("gold"),
    (name) => expect(name).toEqual(expect.objectContaining({ id: 7n })),
    (name) => strictEqual(name, "gold"),
  ])("refuses assertion %#, which was written for the value", (assertion) => {
    expect(check("Batch", { name: asserting(assertion) })).toMatch(ONLY_A_HASH);
  });

  test.each([
    (name, text) => chaiExpect(name.hash).to.equal(id(text)),
    (name, text) => chaiExpect(name).to.deep.equal({ hash: id(text) }),
    (name, text) => chaiExpect(name).to.have.property("hash", id(text)),
    (name, text) => use(ethMatchers).expect(name).to.ethEqual(text),
    (name, text) => expect(name).toEqual({ hash: id(text) }),
    (name, text) => expect(name).toEqual(expect.objectContaining({ hash: id(text) })),
  ])("is judged by assertion %#, which was written for the hash", (assertion) => {
    expect(check("Batch", { name: asserting((name) => assertion(name, "gold")) })).toMatch(HOLDS);
    expect(check("Batch", { name: asserting((name) => assertion(name, "lead")) })).toMatch(
      /^Expected the logs to have .*The closest Batch is log 0, with 1 difference\./s,
    );
  });

  test("cannot be null", () => {
    expect(check("Batch", { name: null })).toMatch(
      /^Cannot check emitEvent: the argument at \.name, null, is not text/,
    );
  });
});

test.each([{ note: "none" }, { code: OTHER }])("a diff for %j does not checksum what is no address", (args) => {
  const message = check("Noted", args);
  expect(message).toMatch(FAILS);
  expect(message).toContain(LOWER);
  expect(message).not.toContain(CHECKSUMMED);
});

describe("Jest's asymmetric matchers", () => {
  const terms = { kind: 2n, maker: OTHER };

  test.each([
    [expect.arrayOf({ id: 7n, terms }), HOLDS],
    [expect.arrayOf(expect.objectContaining({ id: 7n })), HOLDS],
    [expect.not.arrayOf({ id: 7n, terms }), FAILS],
    [expect.arrayContaining([{ id: 7n, terms }]), HOLDS],
    [expect.not.arrayContaining([{ id: 7n, terms }]), FAILS],
  ])("%# get each struct of an array in the form of their pattern", (orders, verdict) => {
    expect(check("Batch", { orders })).toMatch(verdict);
  });

  test("get an array as an array, whatever their pattern", () => {
    const [{ type }] = readTypes(["uint8[]"]).members;
    expect(toPredicateValue(type, [1n], expect.objectContaining({ 0: 1n }))).toStrictEqual([1n]);
  });

  test("are the only values that have a description", () => {
    expect(describeAsymmetric(expect.objectContaining({}))).toBe("ObjectContaining");
    expect([{}, () => true, "ArrayOf"].map(describeAsymmetric)).toEqual(["", "", ""]);
  });

  test("need no toString", () => {
    const order = Object.assign(Object.create(null), { asymmetricMatch: ({ id }) => id === 7n });
    expect(check("Sold", { order })).toMatch(HOLDS);
  });
});

// The descriptions are those of Bun's own `Bun.inspect`. The host tests run such matchers in Bun itself.
describe("in Bun", () => {
  const FAILURE = "expect(received).toEqual(expected)\n\n";
  const bunError = (stack) => ({ name: "Error", message: FAILURE, stack });
  const matcher = (description, accepts) => ({ [Symbol.toStringTag]: "ExpectAny", description, accepts });
  const bunExpect = (value) => ({
    toEqual({ accepts }) {
      if (accepts(value)) return;
      // Bun prints the value that it rejects, and so reads every member.
      throw bunError(`Error: ${Object.values(value).length} members\n    at toEqual (unknown)`);
    },
  });

  beforeEach(() => {
    globalThis.Bun = { inspect: ({ description }) => description, jest: () => ({ expect: bunExpect }) };
  });
  afterEach(() => {
    delete globalThis.Bun;
  });

  test.each([
    ["Any<String>", false, ONLY_A_HASH],
    ["StringNotMatching /a/", true, ONLY_A_HASH],
    ["ExpectArrayContaining {}", false, ONLY_A_HASH],
    ["ObjectContaining {\n  id: 1,\n}", false, ONLY_A_HASH],
    ["ObjectNotContaining {\n  id: 1,\n}", true, ONLY_A_HASH],
    ["Any<Object>", true, HOLDS],
    ["Anything", true, HOLDS],
    ["ObjectContaining {\n  hash: Any<String>,\n}", true, HOLDS],
    ['ObjectContaining {\n  hash: "a",\n}', false, FAILS],
    ["ObjectContaining {\n  hash: ObjectContaining {\n    id: 1,\n  },\n}", false, FAILS],
  ])("%j on an indexed string", (description, answer, verdict) => {
    expect(check("Batch", { name: matcher(description, () => answer) })).toMatch(verdict);
  });

  describe.each([
    ["an array", (terms) => Array.isArray(terms) && isDeepStrictEqual([...terms], [2n, OTHER]), true],
    ["an object", (terms) => !Array.isArray(terms) && terms.kind === 2n, true],
    ["other values", (terms) => terms.kind === 3n, false],
  ])("an inner struct that is written as %s", (_form, matches, isContained) => {
    test("in objectContaining", () => {
      const order = matcher("ObjectContaining {\n  terms: …,\n}", ({ terms }) => matches(terms));
      expect(check("Sold", { order })).toMatch(isContained ? HOLDS : FAILS);
    });

    test("in not.objectContaining", () => {
      const order = matcher("ObjectNotContaining {\n  terms: …,\n}", ({ terms }) => !matches(terms));
      expect(check("Sold", { order })).toMatch(isContained ? FAILS : HOLDS);
    });
  });

  test.each(["Any<Array>", 'StringContaining "ObjectContaining {"'])("%j gets a struct only as an array", (text) => {
    expect(check("Sold", { order: matcher(text, Array.isArray) })).toMatch(HOLDS);
    expect(check("Sold", { order: matcher(text, (order) => !Array.isArray(order)) })).toMatch(FAILS);
  });

  test.each([
    ["Error: differs at index 1\n    at toBe (unknown)", true],
    ["Error\n    at stop at once (unknown)", false],
    ["Error", false],
  ])("an error with the stack %j is a failed expect: %s", (stack, expected) => {
    expect(isBunFailure(bunError(stack))).toBe(expected);
  });

  test("a matcher is Bun's only while Bun runs the test", () => {
    expect(isBunMatcher(matcher())).toBe(true);
    delete globalThis.Bun;
    expect(isBunMatcher(matcher())).toBe(false);
  });
});
