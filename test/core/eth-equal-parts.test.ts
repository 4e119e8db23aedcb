// The parts of ethEqual that keep it fast and bounded, which a verdict alone does not show.
import { Result, Wallet } from "ethers";
import { createClient, custom } from "viem";
import { signerOf } from "../../src/clients/values";
import { isLibraryHelper } from "../../src/matchers/eth-equal/accounts";
import { fingerprintOf } from "../../src/matchers/eth-equal/fingerprint";
import { withExpectedKeys } from "../../src/matchers/eth-equal/map-keys";
import { ShapeReader } from "../../src/matchers/eth-equal/shapes";
import { Path } from "../../src/report/path";
import { TOO_LARGE, thrownBy } from "../support/cases";
import { KEY, MIB } from "../support/values";

const wallet = new Wallet(KEY);
const client = createClient({ transport: custom({ request: async () => null }) });
const reader = () => new ShapeReader("the subject");
const root = () => Path.comparing(undefined, undefined);

describe("a fingerprint", () => {
  const fingerprint = (value) => fingerprintOf(value, reader(), root());

  test.each([
    ["a signer and its address", wallet, wallet.address],
    ["arrays of equal integers", [1, [2]], [1n, [2n]]],
    ["objects with their members in another order", { a: 1, b: 2 }, { b: 2n, a: 1n }],
  ])("is the same for %s", (_, left, right) => expect(fingerprint(left).text).toBe(fingerprint(right).text));

  test.each([
    ["a predicate", () => true],
    ["a client", client],
  ])("tells %s and ordinary values all apart", (_, special) => {
    const values = [special, "", 1, wallet, [], [1], [2], {}, { a: 1 }, { a: 2 }, { b: 1 }];
    expect(new Set(values.map((value) => fingerprint(value).text)).size).toBe(values.length);
  });

  test("is ambiguous only for a value that can equal one of another form", () => {
    const isAmbiguous = (value) => fingerprint(value).isAmbiguous;
    expect([wallet, [() => true], Result.fromItems([1n], ["id"])].map(isAmbiguous)).toEqual([true, true, true]);
    expect([1n, [1n], { id: 1n }, Result.fromItems([1n])].map(isAmbiguous)).toEqual([false, false, false, false]);
  });
});

test("the keys of two maps are compared only where their fingerprints match", () => {
  const mapOf = (...keys) => new Map(keys.map((key) => [key, "value"]));
  const compared = [];
  function areEqual(left, right) {
    compared.push([left, right]);
    return BigInt(left) === right;
  }
  const comparison = { receivedSide: reader(), expectedSide: reader(), path: root(), areEqual };
  expect([...withExpectedKeys(mapOf(1, 2, 3), mapOf(5n, 4n, 2n), comparison).keys()]).toEqual([1, 2n, 3]);
  expect(compared).toEqual([[2, 2n]]);
});

test.each([
  ["an integer", 1, { kind: "scalar", identity: 1n }],
  ["text", "Bob", { kind: "scalar", identity: "Bob" }],
  ["a client", client, { kind: "scalar", identity: client }],
  ["a date", new Date(5), { kind: "date", identity: 5 }],
  ["a wallet", wallet, { kind: "account", identity: wallet.address.toLowerCase() }],
])("%s is compared in one piece", (_, value, shape) => expect(reader().shapeOf(value, root())).toEqual(shape));

test.each([
  ["alone", (text) => text],
  ["in an array", (text) => [text]],
])("text counts for exactly its size %s", (_, wrap) => {
  const problemAt = (size) => thrownBy(() => reader().validate(wrap("z".repeat(size)), root()))?.message;
  expect([32 * MIB, 32 * MIB + 1].map(problemAt)).toEqual([undefined, `the subject ${TOO_LARGE}`]);
});

test("only a signer that is a plain object has members to skip", () => {
  expect(isLibraryHelper(signerOf(wallet), "signMessage", wallet.signMessage)).toBe(false);
});
