import { stripVTControlCharacters } from "node:util";
import { bin, run } from "../support/processes";
import { SECRET_PARTS } from "../support/values";

const FOLDER = "test/e2e/failing";
const jestConfig = JSON.stringify({ roots: [FOLDER], testRegex: "jest\\.js$" });
const SUITES = [
  ["mocha.mjs", bin("mocha"), [`${FOLDER}/mocha.mjs`], false],
  ["jest.js", bin("jest"), ["--config", jestConfig], true],
  ["vitest.test.mjs", bin("vitest"), ["run", `${FOLDER}/vitest.test.mjs`], true],
  ["node.mjs", "node", ["--test", "--test-reporter=spec", `${FOLDER}/node.mjs`], false],
];

describe.each(SUITES)("the failures of %s", (file, command, args, paintsDiff) => {
  test.each([false, true])("read well, with colour %s", (colour) => {
    const { status, output } = run(command, args, { colour });
    // node:test prints each failure as it happens, and again in its summary.
    const report = stripVTControlCharacters(output).split("failing tests:").at(-1);
    const lines = report.split("\n");
    const isMocha = file === "mocha.mjs";

    expect(status).toBeGreaterThan(0);
    expect(report).toContain("First difference at byte 20000 of 24576.");
    expect(report).toContain("It has '\\n' (a line feed) at index 66.");
    expect(SECRET_PARTS.filter((part) => output.includes(part))).toEqual([]);
    expect(output.includes("\u001b[32m- 0x4e20 word 625")).toBe(colour && paintsDiff);

    expect(
      lines.filter((line) => /^\s*[-+] (expected|actual|received)/i.test(line)).map((line) => line.trim()),
    ).toEqual(isMocha ? ["+ expected - actual"] : ["- Expected", "+ Received"]);
    expect(report).toMatch(isMocha ? /- 0x4e20 word 625 +02.*\n *\+ .* 01/ : /- 0x4e20 word 625 +01.*\n *\+ .* 02/);
    const diff = lines.filter((line) => / word \d|\^\^/.test(line));
    expect(diff).toHaveLength(5);
    expect(diff.filter((line) => line.length > 100)).toEqual([]);

    const isFrame = (line = "") => /^\s+(at|❯) .*:\d+:\d+/.test(line);
    const firstFrames = lines.filter((line, index) => isFrame(line) && !isFrame(lines[index - 1]));
    expect(firstFrames).toEqual([
      expect.stringContaining(`failing/${file}:`),
      expect.stringContaining(`failing/${file}:`),
    ]);
  });
});

test("under Jest, a failing ethAssert has its own message and no more", () => {
  const { output } = run(bin("jest"), ["--config", JSON.stringify({ roots: [FOLDER], testRegex: "assert\\.js$" })]);
  expect(output).toContain("Expected '0x01' to equal '0x02'");
  expect(output).not.toMatch(/Expected value|undefined/);
});

test.each(["before", "after"])(
  "a failure after eventually starts at the user's line, with chai-as-promised %s",
  (order) => {
    const { output } = run("node", [`${FOLDER}/eventually.mjs`, order]);
    expect(output).toMatch(
      /^AssertionError: Expected '0x1' to be a proper address\n.*\n +at async .*eventually\.mjs:\d+/,
    );
  },
);
