import { Result } from "ethers";
import { BigNumber } from "ethers5";
import { showAccount } from "../../src/report/address-faults";
import { quoteMessage } from "../../src/report/error-text";
import { withLabels } from "../../src/report/labels";
import { Path } from "../../src/report/path";
import { show } from "../../src/report/show";
import { listed } from "../../src/report/text";
import { CHECKSUMMED, HELLO_HASH, LOWER, OTHER } from "../support/values";

const cycle = [];
cycle.push(cycle);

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

describe("an address with a label", () => {
  const name = "the treasury of the second market, on the test network";
  const labelled = (write) => withLabels([{ address: LOWER, name }], write);
  const shown = `'${CHECKSUMMED}' (${name})`;

  test.each([
    [{ maker: CHECKSUMMED, id: 7n }, `{maker: ${shown}, id: 7n}`],
    [[[CHECKSUMMED], 1], `[[${shown}], 1]`],
    [Result.fromItems([CHECKSUMMED, 7n], ["maker", "id"]), `Result {maker: ${shown}, id: 7n}`],
    [[CHECKSUMMED, OTHER], `[${shown}, …]`],
    [[[OTHER, CHECKSUMMED], "x".repeat(50)], `[['${OTHER}', …], …]`],
  ])("stays whole in value %#", (value, text) => {
    expect(labelled(() => show(value))).toBe(text);
  });

  test("has the label as an account too", () => {
    expect(labelled(() => showAccount(LOWER))).toBe(shown);
  });
});

describe.each([CHECKSUMMED, HELLO_HASH])("%s is printed whole or not at all", (hex) => {
  const at = (index) => `${"-".repeat(index)}${hex}${"-".repeat(320 - index)}`;
  const isWholeOrAbsent = (text) => text.includes(hex) || !/[0-9a-fx]/i.test(text);
  const indexes = Array.from({ length: 321 }, (_, index) => index);

  test.each([
    ["in long text", show],
    ["in a node's error", quoteMessage],
  ])("%s", (_, print) => {
    const texts = indexes.map((index) => print(at(index)));
    expect(texts.filter((text) => !isWholeOrAbsent(text))).toEqual([]);
    expect(texts.filter((text) => text.includes(hex)).length).toBeGreaterThan(48);
    expect(texts.filter((text) => !text.includes("…"))).toEqual([]);
  });

  test("in a path", () => {
    const pathOf = (steps) =>
      `${Array(steps)
        .fill(hex)
        .reduce((path, key) => path.to(key), Path.ROOT)}`;
    const step = `['${hex}']`;
    expect(pathOf(6)).toBe(step.repeat(6));
    expect(pathOf(12)).toContain(`${step}…${step}`);
    expect(pathOf(12).replaceAll(step, "")).toBe("…");
  });
});

test("a long list ends with the number of names that it leaves out", () => {
  expect(listed(["a", "b"])).toBe("a, b");
  expect(listed(["a", "x".repeat(1200), "c"])).toBe("a and 2 more");
  expect(listed(["x".repeat(1200), "c"])).toBe(`${"x".repeat(48)}…${"x".repeat(24)} and 1 more`);
});
