import { cpSync } from "node:fs";
import { join } from "node:path";
import { ourTypeErrors, packedTarball, readyProject, removeWorkspace } from "./projects";

const BUNDLER = ["--module", "preserve", "--moduleResolution", "bundler"];
const NODE16 = ["--module", "node16", "--moduleResolution", "node16"];

afterAll(removeWorkspace);

describe.each([
  { example: "hardhat2", chai: "4", passing: /5 passing/ },
  { example: "hardhat3", chai: "6", passing: /12 passing \(10 mocha, 2 nodejs\)/ },
  { example: "hardhat3", chai: "5", passing: /12 passing \(10 mocha, 2 nodejs\)/, otherChai: "chai@5.3.3" },
])("$example with Chai $chai", ({ example, chai, passing, otherChai }) => {
  const host = {};
  beforeAll(() => {
    Object.assign(host, readyProject(`examples/${example}`, { extra: "hardhat" }));
    if (otherChai) host.install("--save-dev", otherChai, packedTarball());
  });

  test("passes its tests", () => {
    expect(host.versionOf("chai").split(".")[0]).toBe(chai);
    expect(host.succeed("npm", ["test"])).toMatch(passing);
  });

  test("compiles beside Hardhat's types", () => {
    expect(host.succeed("npm", ["run", "--silent", "typecheck"])).toBe("");
    expect(ourTypeErrors(host)).toEqual([]);
    if (example === "hardhat2") expect(ourTypeErrors(host, NODE16)).toEqual([]);
  });

  describe("with the matchers left out of the config", () => {
    // Hardhat 2 loads a TypeScript config by itself only from its command line.
    const loadsConfig = example === "hardhat2" && { NODE_OPTIONS: "--require ts-node/register/transpile-only" };
    const node = (script, env = {}) => host.succeed("node", [`extra/${script}`], { ...loadsConfig, ...env });
    const OUR_LINES = /import .*"eth-matchers\/hardhat";|, ethMatchers/g;
    beforeAll(() => host.edit("hardhat.config.ts", (text) => text.replace(OUR_LINES, "")));

    test.each([
      ["ours first", ""],
      ["ours first", "hardhat"],
      ["theirs first", ""],
      ["theirs first", "hardhat"],
    ])("answers for the shared names: %s, dialect '%s'", (ORDER, DIALECT) => {
      expect(node("load-order.mjs", { ORDER, DIALECT })).toContain("ours answered throughout");
    });

    test("the dialect differs from Hardhat's matchers only as documented", () => {
      expect(JSON.parse(node("dialect.mjs"))).toEqual({
        outcomesSeen: 16,
        differences: ["a key out of range", "not.properHex on a string that is not hex"],
      });
    });
  });
});

describe.each([{ jest: "30" }, { jest: "29", modulesOf: "test/hosts/oldest" }])("Jest $jest", ({ jest, modulesOf }) => {
  const host = {};
  beforeAll(() => Object.assign(host, readyProject("examples/jest", { modulesOf, extra: "jest" })));

  test("passes its tests in node and jsdom", () => {
    expect(host.versionOf("jest").split(".")[0]).toBe(jest);
    expect(JSON.parse(host.succeed("npx", ["jest", "--json"]))).toMatchObject({
      numPassedTests: 14,
      numPassedTestSuites: 4,
    });
  });

  test("compiles under node16 and bundler resolution", () => {
    expect(ourTypeErrors(host)).toEqual([]);
    expect(ourTypeErrors(host, BUNDLER)).toEqual([]);
  });

  test("reports failures on bigint values from two workers, as JSON", () => {
    cpSync(join(host.cwd, "extra/bigint.fails.js"), join(host.cwd, "extra/second.fails.js"));
    const config = JSON.stringify({ testRegex: "fails\\.js$", setupFilesAfterEnv: ["eth-matchers/jest/register"] });
    // With no cached timings, Jest does not decide to run the files in its own process.
    const { stdout } = host.run("npx", ["jest", "--config", config, "--maxWorkers=2", "--no-cache", "--json"]);
    const firstLines = JSON.parse(stdout).testResults.map((file) =>
      file.assertionResults.map(({ failureMessages }) => failureMessages[0].split("\n")[0]),
    );
    const expected = [
      "Error: Expected 1 to equal 2",
      "Error: Expected {id: 1n} to deeply equal {id: 2n}",
      "Error: Cannot check toHexEqual: the subject, -1n, is not zero or more",
    ];
    expect(firstLines).toEqual([expected, expected]);
  });
});

describe.each([{ vitest: "5" }, { vitest: "4", modulesOf: "examples/anvil" }])(
  "Vitest $vitest",
  ({ vitest, modulesOf }) => {
    const host = {};
    beforeAll(() => Object.assign(host, readyProject("examples/vitest", { modulesOf, extra: "vitest" })));

    test.each([
      ["the register entry", 'import "eth-matchers/vitest/register";'],
      [
        "expect.extend",
        'import { ethMatchers } from "eth-matchers/vitest"; import { expect } from "vitest"; expect.extend(ethMatchers);',
      ],
    ])("passes its tests, set up with %s", (_way, setup) => {
      host.edit("setup.ts", () => setup);
      expect(host.versionOf("vitest").split(".")[0]).toBe(vitest);
      expect(host.succeed("npm", ["test"])).toMatch(/Tests +4 passed \(4\)/);
    });

    test("compiles under bundler and node16 resolution", () => {
      expect(ourTypeErrors(host)).toEqual([]);
      expect(ourTypeErrors(host, NODE16)).toEqual([]);
    });
  },
);

test("the example with viem and Anvil passes its tests, and compiles", () => {
  const host = readyProject("examples/anvil", { extra: "anvil" });
  expect(host.succeed("npm", ["test"])).toMatch(/Tests +3 passed \(3\)/);
  expect(ourTypeErrors(host)).toEqual([]);
});
