// The files of each set-up section make a project, which runs against the built package in its real runner.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { bin, ROOT, run } from "../support/processes";
import { blocksOf, PAGES } from "./pages";

const workspace = realpathSync(mkdtempSync(join(tmpdir(), "eth-matchers-docs-")));
// The host tests install the other runners, and run their page.
const pages = PAGES.filter((page) => page !== "docs/other-runners.md");
const [readmeFiles, ...otherPages] = pages.map((page) => blocksOf(page).filter(({ file }) => file));
const files = otherPages.flat();

// Mocha stands in for Hardhat, which also loads its config and then the tests. The host tests run Hardhat itself.
const mocha = (names) => [
  bin("mocha"),
  ["--require", join(ROOT, "node_modules/esbuild-register/register.js"), ...names],
];
const RUNNERS = [
  { entry: '"eth-matchers/chai', command: mocha, passed: /1 passing/ },
  { entry: '"eth-matchers/jest', command: () => [bin("jest"), []], passed: /Tests: +1 passed, 1 total/ },
  { entry: '"eth-matchers/vitest', command: () => [bin("vitest"), ["run"]], passed: /Tests +1 passed \(1\)/ },
  { entry: '"eth-matchers"', command: (names) => ["node", ["--test", ...names]], passed: /pass 1\n/ },
];

beforeAll(() => {
  for (const part of ["package.json", "dist", "types"])
    cpSync(join(ROOT, part), join(workspace, "node_modules/eth-matchers", part), { recursive: true });
  symlinkSync(join(ROOT, "node_modules/chai4"), join(workspace, "node_modules/chai"));
  symlinkSync(join(ROOT, "node_modules/vitest"), join(workspace, "node_modules/vitest"));
});

afterAll(() => rmSync(workspace, { recursive: true }));

test.each([...new Set(files.map(({ place }) => place))])("%s", (section) => {
  const project = files.filter(({ place }) => place === section);
  const cwd = mkdtempSync(join(workspace, "project-"));
  writeFileSync(join(cwd, "package.json"), "{}");
  for (const { file, code } of project) {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), code);
  }
  const { command, passed } = RUNNERS.find(({ entry }) => project.some(({ code }) => code.includes(entry)));
  const [program, args] = command(project.map(({ file }) => file));
  expect(run(program, args, { cwd })).toMatchObject({ status: 0, output: expect.stringMatching(passed) });
});

test("the README's set-up is that of the pages", () => {
  expect(readmeFiles.map(({ file }) => file)).toEqual(["hardhat.config.ts", "jest.config.js"]);
  expect(files.map(({ code }) => code)).toEqual(expect.arrayContaining(readmeFiles.map(({ code }) => code)));
});

test("the demo shows its failures, and exits with 0", () => {
  expect(run("node", ["demo/run.mjs"])).toMatchObject({
    status: 0,
    output: expect.stringMatching(/First difference at byte 67 of 68.*canonical form/s),
  });
});
