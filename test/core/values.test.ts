// The small readers behind weiEqual and ethEqual, at bounds that the tables of cases do not reach.
import { formatUnits as ethersFormatUnits } from "ethers";
import { formatUnits, hasUnit, parseAmount, powerOfTenBetween } from "../../src/core/amount";
import { hasContentInKeys } from "../../src/core/instances";
import { readIntegerOrText } from "../../src/inputs/integer";
import { describePredicate } from "../../src/inputs/predicate";
import { thrownBy } from "../support/cases";

test.each([
  [1_500_000n, 6],
  [-1n, 18],
  [10n ** 40n + 10n, 40],
])("formats %s with %s decimals as ethers does", (amount, decimals) => {
  expect(formatUnits(amount, decimals)).toBe(ethersFormatUnits(amount, decimals));
});

test.each([
  ["0X1F", 31n],
  ["-0xa_b", -171n],
  ["0x1x", "malformed"],
  ["0x1g", "malformed"],
  ["10x1", "malformed"],
  ["1.25 kwei", 1250n],
  ["1e-12 szabo", 1n],
  ["1 ether!", "malformed"],
])("parses %s", (text, result) => expect(parseAmount(text)).toBe(result));

test("tells a unit from an exponent and from hex digits", () => {
  expect(["1 ETH", "1e9gwei", "1e18", "0xbeef", "-0xf", "1", ["wei"]].filter(hasUnit)).toEqual(["1 ETH", "1e9gwei"]);
});

test("finds a power of ten only between numbers of up to 512 bits", () => {
  const limit = 1n << 512n;
  expect(powerOfTenBetween(limit - 1n, limit - 1n)).toBe(0);
  expect(powerOfTenBetween(limit, limit)).toBeUndefined();
  expect([powerOfTenBetween(21n, 2n), powerOfTenBetween(210n, 1n), powerOfTenBetween(101n, 1n)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

describe("an integer that may be a string", () => {
  const read = (value) => readIntegerOrText(value, "the nonce", 1n, 17n);

  test("is read up to both bounds", () => {
    expect([1, 17n, "1", "17", "0x11"].map(read)).toEqual([1n, 17n, 1n, 17n, 17n]);
  });

  test.each([
    ["0", "the nonce, '0', is not 1 or more", []],
    ["0x12", "the nonce, '0x12', is not 17 or less", []],
    ["1e1", "the nonce, '1e1', is not an integer", ["Write it as 17, '17' or '0x11'."]],
    [1.5, "the nonce, 1.5, is not an integer", ["It is not a whole number."]],
  ])("refuses %s", (value, message, reasons) => {
    const misuse = thrownBy(() => read(value));
    expect([misuse.message, misuse.reasons]).toEqual([message, reasons]);
  });
});

test("a function that is no ethMatch has no description of its own", () => {
  expect(describePredicate(() => true)).toBe("(a predicate)");
});

test("a class with no Object.prototype behind it hides nothing in ordinary methods", () => {
  const methods = Object.assign(Object.create(null), { read() {} });
  expect(hasContentInKeys(Object.assign(Object.create(methods), { id: 1 }))).toBe(true);
});
