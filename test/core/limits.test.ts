// The limits, at their exact bounds. Nothing here decodes or walks a large value, so the tests are quick.
import { dataSize, isOverlong, isOversize } from "../../src/core/limits";
import { addressOf } from "../../src/inputs/account";
import { bytesOf, hexOf, readText } from "../../src/inputs/bytes";
import { Budget, refuseOversize } from "../../src/inputs/limits";
import { thrownBy } from "../support/cases";
import { MIB } from "../support/values";

const LIMIT = 32 * MIB;
const TOO_LARGE = "the value is past the limit of 32 MiB of data in one value";
const problemOf = (run) => thrownBy(run)?.message;

test.each([
  ["é€", 5],
  ["0x12", 4],
  [0x1234n, 2],
  [new Uint8Array(3), 3],
  [[1, 2], 0],
  [7, 0],
])("value %# has its size in bytes", (value, size) => {
  expect(dataSize(value)).toBe(size);
});

test("a string is overlong past two digits for each byte, not counting its prefix", () => {
  const digits = "0".repeat(2 * LIMIT);
  expect([digits, `0x${digits}`, `${digits}0`].map(isOverlong)).toEqual([false, false, true]);
});

test.each([
  ["a byte array at the limit", () => new Uint8Array(LIMIT), false],
  ["a byte array past it", () => new Uint8Array(LIMIT + 1), true],
  ["short text", () => "text", false],
  ["text at the limit", () => "z".repeat(LIMIT), false],
  ["text past it", () => "z".repeat(LIMIT + 1), true],
  ["text past it only as UTF-8", () => "€".repeat(Math.ceil(LIMIT / 3)), true],
  ["hex that would be past it as text", () => "0".repeat(LIMIT + 2), false],
  ["hex past it", () => "0".repeat(2 * LIMIT + 2), true],
])("%s", (_, make, expected) => {
  expect(isOversize(make())).toBe(expected);
});

test.each([refuseOversize, hexOf, bytesOf, addressOf])("%p refuses only what is past the limit", (read) => {
  expect(problemOf(() => read(new Uint8Array(LIMIT), "the value"))).toBeUndefined();
  expect(problemOf(() => read(new Uint8Array(LIMIT + 1), "the value"))).toBe(TOO_LARGE);
});

test("hex past the limit is refused", () => {
  expect(problemOf(() => hexOf("0".repeat(2 * LIMIT + 2), "the value"))).toBe(TOO_LARGE);
});

test("text is read up to the limit", () => {
  expect(readText("z".repeat(LIMIT), "the value").length).toBe(LIMIT);
});

test.each([
  // The size is checked first, so the broken character at the end is never reached.
  ["characters", () => `${"z".repeat(LIMIT)}\ud800`],
  ["UTF-8", () => "é".repeat(LIMIT / 2 + 1)],
])("text is refused past the limit in %s", (_, make) => {
  expect(problemOf(() => readText(make(), "the value"))).toBe(TOO_LARGE);
});

test("a budget adds up what is spent", () => {
  const budget = new Budget("the value");
  expect([LIMIT - 1, 1, 1].map((bytes) => problemOf(() => budget.spend(bytes)))).toEqual([
    undefined,
    undefined,
    TOO_LARGE,
  ]);
});

test("a budget admits 64 levels of nesting", () => {
  const budget = new Budget("the value");
  expect(thrownBy(() => budget.enter(63))).toBeUndefined();
  expect(thrownBy(() => budget.enter(64))).toMatchObject({
    message: "the value is past the limit of 64 levels of nesting",
    reasons: ["A cycle counts as endless nesting."],
  });
});
