import { expect, test } from "bun:test";
import { createEthMatchers } from "eth-matchers/bun";

expect.extend(createEthMatchers());

const FEE = 10n ** 9n;
const checking = (expected: unknown) => () => expect({ fee: FEE }).toEthEqual({ fee: expected });
const asserting = (assert: (fee: bigint) => void) => (fee: bigint) => {
  assert(fee);
  return true;
};

test.each([
  ["toBe", asserting((fee) => expect(fee).toBe(1n))],
  ["a label", asserting((fee) => expect(fee, "the fee").not.toBeGreaterThan(1n))],
  ["one of ours", asserting((fee) => expect(fee).toWeiEqual("2 gwei"))],
  ["one of ours, in one line", asserting((fee) => expect(fee).not.toWeiEqual("1 gwei"))],
  ["expect.any", expect.any(String)],
  ["expect.not", expect.not.toWeiEqual("1 gwei")],
])("says no with %s", (_name, expected) => {
  expect(checking(expected)).toThrow(/^Expected .* to deeply equal .*\n1 difference\./s);
  expect({ fee: FEE }).not.toEthEqual({ fee: expected });
});

test.each([
  ["toBe", asserting((fee) => expect(fee).toBe(FEE))],
  ["expect.any", expect.any(BigInt)],
  ["one of ours", expect.toWeiEqual("1 gwei")],
])("says yes with %s", (_name, expected) => checking(expected)());

test.each([
  ["a bad argument to Bun's matcher", asserting((fee) => expect(fee).toBeGreaterThan("1" as never)), "threw"],
  [
    "an error that only reads like a failure",
    asserting(() => {
      throw new Error("Expected a fee to be there\n\n");
    }),
    "threw",
  ],
  ["a bad argument to ours", asserting((fee) => expect(fee).toWeiEqual("1 gwie")), "has a misuse in it"],
  ["a bad argument to our asymmetric form", expect.not.toWeiEqual("1 gwie"), "has a misuse in it"],
])("%s is a misuse", (_name, expected, problem) => {
  expect(() => expect({ fee: FEE }).not.toEthEqual({ fee: expected })).toThrow(
    `Cannot check toEthEqual: the predicate at .fee ${problem}`,
  );
});

test("a misuse gets out of Bun's objectContaining", () => {
  expect(() =>
    expect([{ fee: FEE }]).not.toEthEqual([expect.objectContaining({ fee: expect.toWeiEqual("1 gwie") })]),
  ).toThrow("the predicate at [0] has a misuse in it");
});

test("a wrong argument is refused, as its types do", () => {
  // @ts-expect-error a length is a number
  expect(() => expect("0x01").toBeProperHex("4")).toThrow("Cannot check toBeProperHex");
});
