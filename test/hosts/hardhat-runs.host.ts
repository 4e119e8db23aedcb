// `hardhat test` with our entries: load orders, forgotten awaits, and outcomes under Hardhat's own matchers.
import { read } from "../docs/pages";
import { ENTRY, hardhatProject, REGISTER, THEIRS } from "./hardhat-project";

/** The places of the lines that end with this comment. */
const marked = (file, comment) =>
  read(`test/hosts/extra/hardhat/entry/${file}`)
    .split("\n")
    .flatMap((line, index) => (line.endsWith(`// ${comment}`) ? [`${file}:${index + 1}`] : []));

function expectForgottenAwaits({ status, output }) {
  expect(output).toContain("2 failing");
  const report = output.split("4 assertions were never awaited")[1];
  expect(report.match(/(?<=, at .*)\w+\.mjs:\d+/g)).toEqual(marked("forgotten.mjs", "forgotten"));
  expect(output).toMatch(new RegExp(`at Probe.failWithError .*\n.*${marked("forgotten.mjs", "reverts")}:`));
  expect(status).not.toBe(0);
}

const ALL_AWAITED = { status: 0, output: expect.stringContaining("13 passing") };

describe.each([2, 3])("Hardhat %i", (major) => {
  const project = {};
  beforeAll(() => Object.assign(project, hardhatProject(major)));

  test("an assertion that is awaited in any way passes, and the dialect outlasts chai/register", () => {
    expect(project.test(["awaited-late.mjs", "awaited.mjs"], [ENTRY, THEIRS, REGISTER])).toMatchObject(ALL_AWAITED);
  });

  test("a forgotten await fails the run", () => {
    expectForgottenAwaits(project.test(["forgotten.mjs", "awaited.mjs"], [REGISTER, THEIRS], { IMPORT_LAST: ENTRY }));
  });

  test("a forgotten await fails a parallel run", () => {
    expectForgottenAwaits(project.test(["awaited.mjs", "forgotten.mjs"], [THEIRS, ENTRY], { PARALLEL: "1" }));
  });

  test("a forgotten await fails a script when it ends", () => {
    expect(project.script("script.mjs", [THEIRS, ENTRY])).toMatchObject({
      status: 1,
      output: expect.stringMatching(`never awaited.*\n.*${marked("script.mjs", "forgotten")}\n`),
    });
  });

  test.each([
    ["ours first", [REGISTER, THEIRS], {}],
    ["theirs first", [THEIRS], { IMPORT_LAST: REGISTER }],
  ])("without the entry, Hardhat's matchers judge an outcome rightly: %s", (_order, imports, env) => {
    expect(project.script("outcomes.mjs", imports, env)).toMatchObject({ status: 0, output: "9 right and 10 wrong\n" });
  });
});

test("the entry works before and after hardhat-toolbox", () => {
  const TOOLBOX = "@nomicfoundation/hardhat-toolbox";
  const project = hardhatProject(2, "test/hosts/toolbox");
  for (const imports of [
    [ENTRY, TOOLBOX],
    [TOOLBOX, ENTRY],
  ]) {
    expectForgottenAwaits(project.test(["awaited.mjs", "forgotten.mjs"], imports));
  }
});
