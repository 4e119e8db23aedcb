// The whole files in docs/ that need Hardhat, a node or ESLint. They are run as they are printed.
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { blocksOf, filesOf, HARDHAT_FILES, read, writeFiles } from "../docs/pages";
import { run } from "../support/processes";
import { startNode } from "./chain/nodes";
import { installed, TOOLS } from "./installs";
import { readyProject, removeWorkspace } from "./projects";

afterAll(removeWorkspace);

const MARKET = { file: "contracts/Market.sol", code: read("examples/anvil/contracts/Market.sol") };

/** An example with these files in place of its own contracts and tests. */
function exampleWith(example, files) {
  const project = readyProject(example);
  for (const folder of ["contracts", "test"]) rmSync(join(project.cwd, folder), { recursive: true });
  writeFiles(project.cwd, files);
  return project;
}

const passed = (summary) => ({ status: 0, output: expect.stringMatching(summary) });
const usesViem = ({ code }) => code.includes("viem.");

describe("Hardhat 3 with Mocha", () => {
  const recipes = blocksOf("docs/recipes.md");
  const files = HARDHAT_FILES.filter((block) => !usesViem(block));
  const host = {};
  const hardhatTest = (blocks) =>
    host.run("node_modules/.bin/hardhat", ["test", "mocha", ...blocks.map(({ file }) => file)]);

  beforeAll(() => {
    const recipeFiles = [
      { file: "contracts/Recipes.sol", code: read("docs/Recipes.sol") },
      { file: recipes[0].file, code: recipes.map(({ code }) => code).join("\n") },
    ];
    Object.assign(host, exampleWith("examples/hardhat3", [MARKET, ...files, ...recipeFiles]));
  });

  test("the recipes and the passing files pass", () => {
    const passing = files.filter(({ output }) => !output);
    expect(hardhatTest(passing)).toMatchObject(passed(` ${passing.length - 1 + recipes.length} passing`));
  });

  test("the failing files fail as printed", () => {
    const failing = files.filter(({ output }) => output);
    const { status, output } = hardhatTest(failing);
    const unindent = (lines) => lines.replace(/^ +/gm, "");
    const printed = unindent(output).replace(/\S*\/hardhat3-\w+/g, "…");
    for (const block of failing) expect(printed).toContain(unindent(block.output));
    expect(printed).toContain(`\n${failing.length} failing`);
    expect(status).not.toBe(0);
  });
});

test("Hardhat 3 with viem", () => {
  const host = exampleWith("examples/hardhat3-viem", [MARKET, ...HARDHAT_FILES.filter(usesViem)]);
  expect(host.run("npm", ["test"])).toMatchObject(passed(/\b1 passing/));
});

test("node:test with viem and Anvil", async () => {
  const host = exampleWith("examples/anvil", filesOf("docs/runners.md, node:test"));
  const node = await startNode("Anvil");
  const result = host.run("node", ["--test"], { RPC_URL: node.url });
  await node.stop();
  expect(result).toMatchObject(passed(/pass 1\n/));
});

test("the ESLint config allows Chai's properties, and reports a missing await", () => {
  const unawaited = ['expect(tx).to.emit(token, "Paused");', 'expect(tx).to.be.revertedWith("no");', "outcomeOf(tx);"];
  const code = `
    import "@nomicfoundation/hardhat-chai-matchers";
    import "eth-matchers/hardhat";
    import { expect } from "chai";
    import { outcomeOf } from "eth-matchers";
    export async function check(tx: Promise<unknown>, token: object) {
      expect(await outcomeOf(tx)).to.succeed;
      await expect(tx).to.be.reverted;
      token;
      ${unawaited.join("\n")}
    }`;
  const { cwd } = exampleWith("examples/hardhat2", [...filesOf("docs/types.md, ESLint"), { file: "test/a.ts", code }]);
  const tools = installed(TOOLS);
  for (const name of ["typescript-eslint", "eslint-plugin-chai-friendly"])
    symlinkSync(join(tools, name), join(cwd, "node_modules", name));

  const [{ messages }] = JSON.parse(run(join(tools, ".bin/eslint"), ["--format", "json", "test"], { cwd }).stdout);
  expect(messages.map(({ line, ruleId }) => [code.split("\n")[line - 1].trim(), ruleId])).toEqual([
    ["token;", "chai-friendly/no-unused-expressions"],
    ...unawaited.map((line) => [line, "@typescript-eslint/no-floating-promises"]),
  ]);
});
