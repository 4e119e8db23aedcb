import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Interface } from "ethers";
import { bin, pack, ROOT, run, succeed } from "../support/processes";
import { CHECKSUMMED, MIB } from "../support/values";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "eth-matchers-")));
const modules = join(folder, "node_modules");
const bareFolder = mkdtempSync(join(tmpdir(), "eth-matchers-"));
const installed = { packages: [], size: 0, tarball: "" };

const node = (type, code) => succeed("node", [`--input-type=${type}`, "--eval", code], { cwd: folder }).trim();
const NO_FUNDS = new Interface([]).encodeErrorResult("Error", ["no funds"]);
const LOADERS = [
  ["commonjs", (entry) => `require("${entry}")`],
  ["module", (entry) => `(await import("${entry}"))`],
];

beforeAll(() => {
  installed.tarball = pack(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  succeed("npm", ["install", "--offline", installed.tarball], { cwd: folder });
  installed.packages = readdirSync(modules).filter((entry) => !entry.startsWith("."));
  installed.size = readdirSync(modules, { recursive: true }).reduce(
    (sum, file) => sum + statSync(join(modules, file)).size,
    0,
  );
  cpSync(modules, join(bareFolder, "node_modules"), { recursive: true });
  // Linked after the measurement: a user brings their own.
  symlinkSync(join(ROOT, "node_modules/chai4"), join(modules, "chai"));
});

afterAll(() => {
  for (const each of [folder, bareFolder]) rmSync(each, { recursive: true });
});

test("installs nothing but itself, in under 2 MiB", () => {
  expect(installed.packages).toEqual(["eth-matchers"]);
  expect(installed.size).toBeLessThan(2 * MIB);
});

test("ships the licences of the code that it inlines", () => {
  const notices = readFileSync(join(modules, "eth-matchers/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  expect(notices.match(/^\S+(?= \d+\.\d+\.\d+$)/gm)).toEqual([
    "@noble/hashes",
    "@noble/secp256k1",
    "@scure/bip39",
    "ox",
  ]);
  expect(notices.match(/Permission is hereby granted/g)).toHaveLength(4);
});

test("ships the docs that its README links to", () => {
  const inPackage = (path) => join(modules, "eth-matchers", path);
  const links = readFileSync(inPackage("README.md"), "utf8").match(/(?<=\]\()(?!https:)[^#)]+/g);
  expect(links).toContain("docs/reference.md");
  expect(links.filter((link) => !existsSync(inPackage(link)))).toEqual([]);
});

test("is clean for publint and attw", () => {
  expect(succeed(bin("publint"), ["run", installed.tarball, "--strict"])).toContain("All good!");
  expect(succeed(bin("attw"), [installed.tarball])).toContain("No problems found");
});

describe.each(LOADERS)("as %s", (type, load) => {
  test.each([
    ["eth-matchers", "createEthAssert,createOutcomeOf,ethAssert,ethMatch,outcomeOf"],
    ["eth-matchers/chai", "createEthMatchers,ethMatchers"],
    ["eth-matchers/jest", "createEthMatchers,ethMatchers"],
    ["eth-matchers/vitest", "createEthMatchers,ethMatchers"],
    ["eth-matchers/bun", "createEthMatchers,ethMatchers"],
    ["eth-matchers/chai/register", ""],
    ["eth-matchers/hardhat", "default"],
  ])("%s exports exactly [%s]", (entry, names) => {
    expect(node(type, `console.log(Object.keys(${load(entry)}).sort().join())`)).toBe(names);
  });

  test("ethAssert passes and fails", () => {
    const code = `const { ethAssert } = ${load("eth-matchers")};
      ethAssert.properChecksumAddress("${CHECKSUMMED}");
      try { ethAssert.toKeccakTo("abc", "0xba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad") }
      catch (error) { console.log(error.message) }`;
    expect(node(type, code)).toContain("The expected hash is SHA-256");
  });

  test("a misuse inside a predicate gets out, from the other copy of the package too", () => {
    const code = `import("eth-matchers").then(({ ethAssert: inner }) => {
      try { outer.not.ethEqual(1n, (fee) => (inner.weiEqual(fee, "1 gwie"), true)) } catch (error) { console.log(error.message) }
    })`;
    expect(node(type, `const outer = ${load("eth-matchers")}.ethAssert; ${code}`)).toContain(
      "'1 gwie', is not an amount",
    );
  });

  test("an outcome is a subject for the other copy of the package too", () => {
    const code = `import("eth-matchers").then(async ({ outcomeOf }) => {
      const halted = await outcomeOf(Promise.reject(new Error("out of gas")));
      try { ethAssert.succeed(halted) } catch (error) { console.log(error.message) }
    })`;
    expect(node(type, `const { ethAssert } = ${load("eth-matchers")}; ${code}`)).toContain("It ran out of gas.");
  });

  test("one line registers the matchers with Chai", () => {
    const code = `${load("eth-matchers/chai/register")};
      try { ${load("chai")}.expect("0x123").to.be.properAddress } catch (error) { console.log(error.message) }`;
    expect(node(type, code)).toContain("Expected '0x123' to be a proper address");
  });

  test("the Hardhat entry registers the Hardhat dialect and Hardhat's transaction matchers", () => {
    const code = `${load("eth-matchers/hardhat")};
      const { expect } = ${load("chai")};
      expect("0x1234").to.be.properHex(4);
      const error = Object.assign(new Error("execution reverted"), { code: 3, data: "${NO_FUNDS}" });
      expect(Promise.reject(error)).to.be.revertedWith("paused")
        .then(() => console.log("passed"), (error) => console.log(error.message));`;
    expect(node(type, code)).toMatch(/^Expected the call to revert with .*paused.*\n.*no funds/);
  });

  test("the Hardhat entry loads without Chai, and the Chai entry says that it needs one", () => {
    const withoutChai = (code) => run("node", [`--input-type=${type}`, "--eval", code], { cwd: bareFolder });
    expect(withoutChai(`console.log(${load("eth-matchers/hardhat")}.default.id)`).output).toBe("eth-matchers\n");
    expect(withoutChai(load("eth-matchers/chai/register")).output).toMatch(/found no Chai|find package 'chai'/);
  });

  test("the Chai entry leaves Hardhat's transaction matchers alone", () => {
    const code = `${load("eth-matchers/chai/register")};
      try { ${load("chai")}.expect(1).to.be.revertedWith("paused") } catch (error) { console.log(error.message) }`;
    expect(node(type, code)).toContain("Invalid Chai property: revertedWith");
  });
});

test("no other entry loads the code of the Hardhat entry", () => {
  const dist = join(modules, "eth-matchers/dist");
  const textOf = (file) => readFileSync(join(dist, file), "utf8");
  const importsOf = (file) => textOf(file).match(/(?<="\.\/)[\w-]+\.[cm]js(?=")/g) ?? [];
  // A line of src/hardhat. The minifier may break a long string with a backslash.
  const hasHardhatCode = (file) => textOf(file).replaceAll("\\\n", "").includes("every assertion is awaited");
  function loadsHardhatCode(entry) {
    const loaded = new Set([entry]);
    for (const file of loaded) for (const imported of importsOf(file)) loaded.add(imported);
    return [...loaded].some(hasHardhatCode);
  }

  const manifest = readFileSync(join(dist, "../package.json"), "utf8");
  const entries = [...new Set(manifest.match(/(?<="\.\/dist\/)[\w-]+\.[cm]js(?=")/g))];
  expect(importsOf("index.cjs")).not.toEqual([]);
  expect(importsOf("index.mjs")).not.toEqual([]);
  expect(entries.filter(loadsHardhatCode).sort()).toEqual(["hardhat-register.cjs", "hardhat-register.mjs"]);
});

describe("under a default Jest", () => {
  function jestOutput(config) {
    mkdirSync(join(folder, "__tests__"), { recursive: true });
    const suite = `const { expect, test } = require("@jest/globals");
      test("asserts", () => expect(Buffer.from("hello")).toKeccakTo("0x${"00".repeat(32)}"));`;
    writeFileSync(join(folder, "__tests__/suite.js"), suite);
    return run(bin("jest"), ["--config", JSON.stringify({ rootDir: folder, ...config })], { cwd: folder }).output;
  }

  test.each([
    ["node", {}],
    ["jsdom", { testEnvironment: join(ROOT, "node_modules/jest-environment-jsdom") }],
    ["no globals", { injectGlobals: false }],
  ])("one line registers the matchers: %s", (_name, config) => {
    expect(jestOutput({ ...config, setupFilesAfterEnv: ["eth-matchers/jest/register"] })).toContain(
      "+ 0x1c8aff950685c2ed",
    );
  });

  test("outside Jest, the register entry says where it belongs", () => {
    const { output } = run("node", ["--require", "eth-matchers/jest/register", "--eval", ""], { cwd: folder });
    expect(output).toContain('List "eth-matchers/jest/register" in setupFilesAfterEnv.');
  });
});
