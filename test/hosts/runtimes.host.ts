import { cpSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { blocksOf } from "../docs/pages";
import { ROOT, run } from "../support/processes";
import { CHECKSUMMED, LOWER } from "../support/values";
import { TOOLS } from "./installs";
import { ourTypeErrors, readyProject, removeWorkspace } from "./projects";
import { addTables } from "./tables";

// Neither is to look for updates or to report a crash.
const QUIET = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

const host = {};
beforeAll(() => Object.assign(host, readyProject("test/hosts/runtimes", { modulesOf: TOOLS })));
afterAll(removeWorkspace);

const runIn = (cwd, [program, ...args], colour = false) =>
  run(join(host.cwd, "node_modules/.bin", program), args, { cwd, colour, env: { ...QUIET, SKIP_LARGE_CASES: "1" } });
const passed = (summary) => ({ status: 0, output: expect.stringMatching(summary) });

describe.each([
  { section: "Bun", way: "a flag", command: ["bun", "test", "--preload", "./setup.ts"], summary: / 1 pass\n/ },
  {
    section: "Bun",
    way: "bunfig.toml",
    command: ["bun", "test"],
    summary: / 1 pass\n/,
    more: [{ file: "bunfig.toml", code: '[test]\npreload = ["./setup.ts"]\n' }],
  },
  { section: "Playwright", way: "no config", command: ["playwright", "test"], summary: / 1 passed/ },
  { section: "Deno", way: "no flag", command: ["deno", "test"], summary: /1 passed \| 0 failed/ },
])("the docs' example for $section, with $way", ({ section, command, summary, more = [] }) => {
  function runExample(owner) {
    const cwd = mkdtempSync(join(host.cwd, "example-"));
    const blocks = blocksOf("docs/runners.md").filter(({ place }) => place.endsWith(section));
    for (const { file, code } of [...blocks, ...more]) writeFileSync(join(cwd, file), code.replace(/0x\w{40}/, owner));
    return runIn(cwd, command);
  }

  test("passes", () => expect(runExample(CHECKSUMMED)).toMatchObject(passed(summary)));

  test("fails with our message on a wrong address", () => {
    expect(runExample(LOWER)).toMatchObject({
      status: 1,
      output: expect.stringContaining(`Expected '${LOWER}' to be a proper checksum address`),
    });
  });
});

describe("Bun", () => {
  test("passes the tables of cases", () => {
    // One case there calls `asymmetricMatch`, which Bun's own matchers lack. predicates.ts takes its place.
    addTables(host, "test/hosts/tables/bun-runners.ts", { leftOut: ["nested.test.ts"] });
    const { status, output } = runIn(host.cwd, [
      "bun",
      "test",
      "--only-failures",
      "--timeout=120000",
      "./tables.test.mjs",
    ]);
    expect(output).toMatch(/ \d{3,} pass\n( \d+ skip\n)? 0 fail\n/);
    expect(status).toBe(0);
  });

  test.each([false, true])("tells a predicate's no from a misuse, colour: %s", (colour) => {
    expect(runIn(host.cwd, ["bun", "test", "./bun/predicates.ts"], colour)).toMatchObject(passed(/ 15 pass/));
  });

  test("shows a failure once, at the user's line", () => {
    const { output } = runIn(host.cwd, ["bun", "test", "./bun/failing.ts"]);
    const [, message, frame] = output.match(/^error: (.*?)\n +at (.*?)\n/ms);
    expect(message).toBe(
      "Expected 1 to equal 2\nThe actual value is 1 less than expected.\n\n- Expected\n+ Received\n\n- 2\n+ 1",
    );
    expect(frame).toMatch(/bun\/failing\.ts:5:/);
  });

  test("fails a forgotten await, and waits under fake timers", () => {
    cpSync(join(ROOT, "test/e2e/waiting"), join(host.cwd, "waiting"), { recursive: true });
    const { output } = runIn(host.cwd, ["bun", "test", "./waiting/bun.mjs"]);
    expect(output.match(/(?<=Cannot check )\w+(?=: the subject is a Promise)/g)).toEqual(["toSucceed", "toRevertWith"]);
    expect(output).toMatch(/ 2 pass\n 2 fail\n/);
  });

  test("compiles beside @types/bun", () => expect(ourTypeErrors(host, ["--project", "bun"])).toEqual([]));
});
