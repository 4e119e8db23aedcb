// The projects in the docs that need Hardhat, a node or ESLint. Their files are run as they are printed.
import { mkdirSync, mkdtempSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { blocksOf, filesOf, hasHardhatConfig, PROJECTS, read, writeFiles } from "../docs/pages";
import { bin, ROOT, run, succeed } from "../support/processes";
import { startNode } from "./chain/nodes";
import { installed, pathFor, TOOLS } from "./installs";
import { readyProject, removeWorkspace } from "./projects";

afterAll(removeWorkspace);

const FIRST_TEST = filesOf("README.md, A first test");
const VAULT = FIRST_TEST.find(({ file }) => file.endsWith(".sol"));

const installs = new Map();

/** A new folder with these files, which sees the dependencies of an example and our packed build. */
function folderWith(example, files) {
  if (!installs.has(example)) installs.set(example, readyProject(example).cwd);
  const cwd = mkdtempSync(join(installs.get(example), "docs-"));
  const copied = ["package.json", "tsconfig.json"].map((file) => ({ file, code: read(`${example}/${file}`) }));
  writeFiles(cwd, [...copied, ...files]);
  return cwd;
}

// Each config wraps the printed one. It takes the compiler from npm, so that nothing is downloaded.
// Where the docs print only the line to add to a config, it also loads the plugins that a suite already has.
const WRAPPERS = {
  "examples/hardhat2": (config) => `
    const printed = require("./${config.file}");
    if (!${/module\.exports|export default/.test(config.code)}) {
      require("@nomicfoundation/hardhat-ethers");
      require("@nomicfoundation/hardhat-chai-matchers");
    }
    const { TASK_COMPILE_SOLIDITY_GET_SOLC_BUILD } = require("hardhat/builtin-tasks/task-names");
    const { version } = require("solc/package.json");
    const build = { compilerPath: require.resolve("solc/soljson.js"), isSolcJs: true, version, longVersion: version };
    require("hardhat/config").subtask(TASK_COMPILE_SOLIDITY_GET_SOLC_BUILD, async () => build);
    module.exports = { ...(printed.default ?? printed), solidity: version };`,
  "examples/hardhat3": (config) => `
    import * as printed from "./${config.file}";
    import { createRequire } from "node:module";
    import ethers from "@nomicfoundation/hardhat-ethers";
    import matchers from "@nomicfoundation/hardhat-ethers-chai-matchers";
    import mocha from "@nomicfoundation/hardhat-mocha";
    const require = createRequire(import.meta.url);
    const solidity = { version: require("solc/package.json").version, path: require.resolve("solc/soljson.js") };
    export default { ...(printed.default ?? { plugins: [ethers, matchers, mocha] }), solidity };`,
};

/** Runs `hardhat test`. The README's Vault is there for the tests that deploy it. */
function hardhatTest(files) {
  const isHardhat3 = files.some(({ code }) => /defineConfig|network\.(create|connect)\(/.test(code));
  const example = isHardhat3 ? "examples/hardhat3" : "examples/hardhat2";
  const config = files.find(({ file }) => file.startsWith("hardhat.config."));
  const wrapper = { file: config.file.replace("hardhat", "offline"), code: WRAPPERS[example](config) };
  const usesVault = files.some(({ code }) => code.includes('"Vault"'));
  const cwd = folderWith(example, [...(usesVault ? [VAULT] : []), ...files, wrapper]);
  const args = ["../node_modules/.bin/hardhat", "--config", wrapper.file, "test"];
  return run("node", args, { cwd, env: { PATH: pathFor(example) } });
}

const passed = (summary) => ({ status: 0, output: expect.stringMatching(summary) });

/** Checks that a run failed and printed the text. Indentation is ignored, and "…" stands for the project's folder. */
function expectFailure({ status, output }, text) {
  const unindent = (lines) => lines.replace(/^ +/gm, "");
  expect(unindent(output).replace(/\/\S*\/docs-\w+/g, "…")).toContain(unindent(text));
  expect(status).not.toBe(0);
}

describe("Hardhat", () => {
  test.each(PROJECTS.filter(hasHardhatConfig))("$place", ({ files }) => {
    // A section that prints only a config is tried on the README's first test.
    const hasTests = files.some(({ file }) => file.startsWith("test/"));
    const result = hardhatTest(hasTests ? files : [...files, FIRST_TEST[0]]);
    const failure = files.find(({ output }) => output)?.output;
    if (failure) expectFailure(result, failure);
    else expect(result).toMatchObject(passed(/ [1-9] passing/));
  });

  test("the README's first test fails as printed after the change that it suggests", () => {
    const [, before, after, failure] = read("README.md").match(/^Change `(.*?)` to `(.*?)`.*?```text\n(.*?)\n```/ms);
    const changed = FIRST_TEST.map(({ file, code }) => ({ file, code: code.replace(before, after) }));
    expectFailure(hardhatTest(changed), failure);
  });

  test("docs/recipes.md", () => {
    const recipes = blocksOf("docs/recipes.md");
    const result = hardhatTest([
      { file: "hardhat.config.ts", code: 'import "eth-matchers/hardhat";' },
      { file: "contracts/Recipes.sol", code: read("docs/Recipes.sol") },
      { file: recipes[0].file, code: recipes.map(({ code }) => code).join("\n") },
    ]);
    expect(result).toMatchObject(passed(` ${recipes.length} passing`));
  });
});

describe("the README's test with viem", () => {
  const files = filesOf("README.md, Jest or Vitest with viem");
  const shared = {};

  beforeAll(async () => {
    shared.node = await startNode("Anvil");
  });
  afterAll(() => shared.node.stop());

  function compiledProject(example, projectFiles) {
    const cwd = folderWith(example, [VAULT, ...projectFiles]);
    succeed(
      bin("solcjs"),
      read("README.md")
        .match(/^npx solcjs (.*)/m)[1]
        .split(" "),
      { cwd },
    );
    const npx = (program, ...args) =>
      run(`../node_modules/.bin/${program}`, args, { cwd, env: { RPC_URL: shared.node.url } });
    return { cwd, npx };
  }

  test("passes in Jest, and compiles", () => {
    const { cwd, npx } = compiledProject("examples/jest", files);
    symlinkSync(join(ROOT, "node_modules/viem"), join(cwd, "../node_modules/viem"));
    // No warning comes before the result.
    expect(npx("jest")).toMatchObject(passed(/^PASS.*Tests: +1 passed/s));
    expect(npx("tsc")).toMatchObject({ status: 0, output: "" });
  });

  test("passes in Vitest", () => {
    const [{ file, code }] = files;
    const setUp = filesOf("docs/vitest.md, Set-up").filter((block) => !block.file.endsWith(".test.ts"));
    const importLine = read("README.md").match(/import .* from "vitest";/)[0];
    const { npx } = compiledProject("examples/anvil", [...setUp, { file, code: `${importLine}\n${code}` }]);
    expect(npx("vitest", "run")).toMatchObject(passed(/Tests +1 passed/));
  });
});

test("the ESLint config reports the mistakes that its page says, and nothing else", () => {
  const rows = [...read("docs/eslint.md").matchAll(/^\| `(.*?)` +\| (reports it|is silent) /gm)];
  const code = `
    import "@nomicfoundation/hardhat-chai-matchers";
    import "eth-matchers/hardhat";
    import { expect } from "chai";
    import { outcomeOf } from "eth-matchers";
    export async function check(tx: Promise<unknown>, token: object) {
      expect(await outcomeOf(tx)).to.succeed;
      await expect(tx).to.be.reverted;
      token;
      ${rows.map(([, mistake]) => `${mistake};`).join("\n")}
    }`;
  const cwd = folderWith("examples/hardhat2", [...filesOf("docs/eslint.md, ESLint"), { file: "test/a.ts", code }]);
  const tools = installed(TOOLS);
  mkdirSync(join(cwd, "node_modules"));
  for (const name of ["typescript-eslint", "eslint-plugin-chai-friendly"])
    symlinkSync(join(tools, name), join(cwd, "node_modules", name));

  const [{ messages }] = JSON.parse(run(join(tools, ".bin/eslint"), ["--format", "json", "test"], { cwd }).stdout);
  expect(messages.map(({ line, ruleId }) => [code.split("\n")[line - 1].trim(), ruleId])).toEqual([
    ["token;", "chai-friendly/no-unused-expressions"],
    ...rows
      .filter(([, , verdict]) => verdict === "reports it")
      .map(([, mistake]) => [`${mistake};`, "@typescript-eslint/no-floating-promises"]),
  ]);
  expect(rows).toHaveLength(4);
});
