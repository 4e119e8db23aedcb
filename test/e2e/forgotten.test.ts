// The watch for a forgotten await, in real Mocha and node:test. It must never turn a red run green, or a right one red.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bin, run } from "../support/processes";

const cwd = join(__dirname, "forgotten");
const mocha = (args, env = {}) => run(bin("mocha"), args, { cwd, env });
const nodeTest = (args) => run("node", ["--test", "--test-reporter=spec", ...args], { cwd });
const PARALLEL = ["--parallel", "--jobs=2"];

function expectQuiet({ status, output }, expectedStatus, summary) {
  expect(output).toMatch(summary);
  expect(output).not.toContain("never awaited");
  expect(status).toBe(expectedStatus);
}

function expectReport({ status, output }, matcher) {
  expect(output).toMatch(new RegExp(`An assertion was never awaited.*\n +${matcher}, at .*assertions.mjs:\\d+\n`));
  expect(status).toBeGreaterThan(0);
}

describe.each(["bdd", "tdd", "qunit", "exports"])("Mocha's %s interface", (UI) => {
  const runWith = (SECOND, flags = []) => mocha(["--ui", UI, ...flags, "interfaces.cjs"], { UI, SECOND });

  test("a right suite passes", () => expectQuiet(runWith("passes"), 0, /2 passing/));
  test("another failure stays", () => expectQuiet(runWith("fails"), 1, /1 passing.*\n *1 failing/));
  test("a forgotten await fails the run", () => expectReport(runWith("forgets"), "reverted"));
  test("and a parallel run", () => expectReport(runWith("forgets a wrong one", PARALLEL), "revertedWith"));
});

describe("a stored assertion is not reported if the test that awaits it", () => {
  test("is skipped or retried", () => expectQuiet(mocha(["stored.mjs"]), 0, /4 passing.*\n *2 pending/));
  test("is skipped in a parallel run", () => expectQuiet(mocha([...PARALLEL, "stored.mjs"]), 0, /4 passing/));
  test("is dropped by --grep", () => expectQuiet(mocha(["--grep=first", "stored.mjs"]), 0, /1 passing/));
  test("is dropped by --bail", () => expectQuiet(mocha(["--bail", "stored.mjs"], { FAIL: "1" }), 1, /1 failing/));
  test("has timed out", () => expectQuiet(mocha(["late.mjs"]), 1, /1 passing.*\n *1 failing/));
  test("is skipped in node:test", () => expectQuiet(nodeTest(["stored.mjs"]), 0, /pass 4\n.* fail 0\n/));
});

test.each([
  ["Mocha", () => mocha(["dropped.mjs"])],
  ["Mocha with --grep", () => mocha(["--grep=left out", "--invert", "dropped.mjs"])],
  ["Mocha with --parallel", () => mocha([...PARALLEL, "dropped.mjs"])],
  ["node:test", () => nodeTest(["dropped.mjs"])],
])("%s reports each assertion that is thrown away, or that fails", (_runner, runFile) => {
  const lines = readFileSync(join(cwd, "dropped.mjs"), "utf8").split("\n");
  const marked = lines.flatMap((line, index) => (line.endsWith("// forgotten") ? `dropped.mjs:${index + 1}` : []));
  const { status, output } = runFile();
  expect(output).toContain("7 assertions were never awaited, so they checked nothing. Put await before each:");
  expect(output.match(/(?<=, at .*)dropped\.mjs:\d+/g)).toEqual(marked);
  expect(status).toBe(1);
});

test.each([[[]], [["--exit"]]])("a forgotten await in Mocha's global teardown fails the run: %j", (flags) => {
  expectReport(mocha([...flags, "--require=./teardown.mjs", "interfaces.cjs"], { UI: "bdd" }), "reverted");
});
