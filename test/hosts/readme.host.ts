// Follows the README to a first failing test, in each project that Hardhat's templates make, and in Jest.
import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { filesOf, read, writeFiles } from "../docs/pages";
import { readyProject, removeWorkspace } from "./projects";

afterAll(removeWorkspace);

const README = read("README.md");
const sectionOf = (heading) => README.split(`\n### ${heading}\n`)[1].split(/^#+ /m)[0];
const blocksIn = (text, language) => text.match(new RegExp(`(?<=\`\`\`${language}\n).*?(?=\n\`\`\`)`, "gs"));

const SOLC = { version: require("solc/package.json").version, path: require.resolve("solc/soljson.js") };
const HARDHAT = "node_modules/.bin/hardhat";

function replaceIn(project, file, before, after) {
  project.edit(file, (text) => {
    expect(text).toContain(before);
    return text.replace(before, after);
  });
}

/** Applies the section's diff to a config. */
function addEntry(project, config, heading) {
  const [diff] = blocksIn(sectionOf(heading), "diff");
  const without = (sign) =>
    diff
      .replace(new RegExp(`^\\${sign}.*\n?`, "gm"), "")
      .replace(/^./gm, "")
      .trim();
  replaceIn(project, config, without("+"), without("-"));
}

/** Makes the change to a test that the section suggests. */
function spoilTest(project, heading) {
  const [, file, before, after] = sectionOf(heading).match(/^In `(.*?)`, change `(.*?)` to `(.*?)`/m);
  replaceIn(project, file, before, after);
}

/** The dependencies of `folder` and our packed build, with the files of one of Hardhat's templates. */
function fromTemplate(folder, template) {
  const project = readyProject(folder);
  for (const name of readdirSync(project.cwd).filter((entry) => !/^(node_modules|package\.json)$/.test(entry)))
    rmSync(join(project.cwd, name), { recursive: true });
  // The Solidity test needs forge-std, which is not on npm.
  const filter = (file) => !/(package\.json|\.t\.sol)$/.test(file);
  cpSync(join(project.cwd, "node_modules/hardhat", template), project.cwd, { recursive: true, filter });
  return project;
}

describe("Hardhat 2 with its toolbox", () => {
  const [entry, assertion] = blocksIn(README, "js");
  const [messageBefore, messageAfter] = blocksIn(README, "text");
  const runs = {};

  beforeAll(() => {
    const project = fromTemplate("test/hosts/toolbox", "sample-projects/javascript");
    // Takes the compiler from npm, so that nothing is downloaded.
    const build = { compilerPath: SOLC.path, isSolcJs: true, version: SOLC.version, longVersion: SOLC.version };
    project.edit(
      "hardhat.config.js",
      (text) => `${text}
      module.exports.solidity = "${SOLC.version}";
      subtask("compile:solidity:solc:get-build", async () => (${JSON.stringify(build)}));`,
    );
    project.write("contracts/Market.sol", read("examples/anvil/contracts/Market.sol"));
    project.write(
      "test/Market.js",
      `const { expect } = require("chai");
      it("refuses", async () => { const market = await ethers.deployContract("Market"); ${assertion} });`,
    );
    runs.before = project.run(HARDHAT, ["test", "test/Market.js"]);
    addEntry(project, "hardhat.config.js", "Hardhat 2");
    spoilTest(project, "Hardhat 2");
    runs.after = project.run(HARDHAT, ["test"]);
  });

  test("the import at the top is the one of the example", () => {
    expect(read("examples/hardhat2/hardhat.config.ts")).toContain(entry);
  });

  test("the failure at the top is as printed, before and after the import", () => {
    const unindent = (lines) => lines.replace(/^ +/gm, "");
    expect(unindent(runs.before.output)).toContain(`AssertionError: ${messageBefore}\n`);
    expect(unindent(runs.after.output)).toContain(`AssertionError: ${unindent(messageAfter)}\n`);
  });

  test("the suggested change fails with our message", () => {
    expect(runs.after.output).toMatch(/ 8 passing.*\n +2 failing.*The closest Withdrawal is log 0.*\.amount/s);
  });
});

/**
 * No example installs this toolbox, so a plugin that lists the example's own stands in for it.
 * The toolbox is such a list too, with more plugins.
 */
function addMochaToolbox(project) {
  const folder = "node_modules/@nomicfoundation/hardhat-toolbox-mocha-ethers";
  const imports = ["ethers", "ethers-chai-matchers", "mocha"].map(
    (name) => `import("@nomicfoundation/hardhat-${name}")`,
  );
  project.write(`${folder}/package.json`, '{ "type": "module", "exports": "./index.js" }');
  project.write(
    `${folder}/index.js`,
    `export default { id: "toolbox", npmPackage: null, dependencies: () => [${imports}] };`,
  );
}

test.each([
  ["Hardhat 3 with Mocha and ethers", "examples/hardhat3", "02-mocha-ethers", addMochaToolbox],
  ["Hardhat 3 with viem and node:test", "examples/hardhat3-viem", "01-node-test-runner-viem", undefined],
])("%s", (heading, example, template, prepare) => {
  const project = fromTemplate(example, `templates/${template}`);
  prepare?.(project);
  project.edit("hardhat.config.ts", (text) => text.replace(/version: ".*"/g, `...${JSON.stringify(SOLC)}`));
  addEntry(project, "hardhat.config.ts", heading);
  spoilTest(project, heading);

  const { status, output } = project.run(HARDHAT, ["test"]);
  expect(output).toMatch(/\b1 passing.*\b1 failing.*The closest Increment is log 0.*\.by/s);
  expect(output).not.toContain("Warning");
  expect(status).not.toBe(0);
});

test("Jest", () => {
  const project = readyProject("examples/jest");
  rmSync(join(project.cwd, "test"), { recursive: true });
  writeFiles(project.cwd, filesOf("README.md, Jest"));
  spoilTest(project, "Jest");
  expect(project.run("npx", ["jest"])).toMatchObject({
    status: 1,
    output: expect.stringMatching(/to be a proper checksum address.*\n +\^\n/s),
  });
});
