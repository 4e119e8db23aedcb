// The files of each set-up section make a project, which runs against the built package in its real runner.
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin, ROOT, run } from "../support/processes";
import { HARDHAT_FILES, PROJECTS, writeFiles } from "./pages";

const workspace = realpathSync(mkdtempSync(join(tmpdir(), "eth-matchers-docs-")));
// The host tests run the projects that need Hardhat, a node or another runner.
const FOR_HOSTS = /, (node:test|Bun|Playwright|Deno|ESLint)$/;
const projects = PROJECTS.filter(({ place, files }) => !FOR_HOSTS.test(place) && !HARDHAT_FILES.includes(files[0]));

const mocha = (names) => [
  bin("mocha"),
  ["--require", join(ROOT, "node_modules/esbuild-register/register.js"), ...names],
];
const RUNNERS = [
  { entry: '"eth-matchers/chai', command: mocha, passed: / [1-9] passing/ },
  { entry: '"eth-matchers/jest', command: () => [bin("jest"), []], passed: /Tests: +[1-9] passed/ },
  { entry: '"eth-matchers/vitest', command: () => [bin("vitest"), ["run"]], passed: /Tests +[1-9] passed/ },
  { entry: '"eth-matchers"', command: (names) => ["node", ["--test", ...names]], passed: /pass [1-9]\n/ },
];

beforeAll(() => {
  for (const part of ["package.json", "dist", "types"])
    cpSync(join(ROOT, part), join(workspace, "node_modules/eth-matchers", part), { recursive: true });
  symlinkSync(join(ROOT, "node_modules/chai4"), join(workspace, "node_modules/chai"));
  symlinkSync(join(ROOT, "node_modules/vitest"), join(workspace, "node_modules/vitest"));
});

afterAll(() => rmSync(workspace, { recursive: true }));

test.each(projects)("$place", ({ files }) => {
  const cwd = mkdtempSync(join(workspace, "project-"));
  writeFiles(cwd, [{ file: "package.json", code: "{}" }, ...files]);
  const { command, passed } = RUNNERS.find(({ entry }) => files.some(({ code }) => code.includes(entry)));
  const [program, args] = command(files.map(({ file }) => file));
  expect(run(program, args, { cwd })).toMatchObject({ status: 0, output: expect.stringMatching(passed) });
});

test("the demo shows its failures, and exits with 0", () => {
  expect(run("node", ["demo/run.mjs"])).toMatchObject({
    status: 0,
    output: expect.stringMatching(/First difference at byte 67 of 68.*canonical form/s),
  });
});
