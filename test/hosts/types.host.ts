// Each runner's own types, beside viem, hardhat-viem and TypeChain. The files are in extra/clients.
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { read, writeFiles } from "../docs/pages";
import { examplesFor } from "../docs/typescript";
import { ROOT } from "../support/processes";
import { generateTypeChain } from "../types/set-up";
import { TOOLS } from "./installs";
import { readyProject } from "./projects";

// The declaration that the docs tell TypeChain's users to add.
const TYPECHAIN_NAMES = read("docs/types.md")
  .match(/^\/\/ eth-matchers\.d\.ts\n(.*?)^```/ms)[1]
  .replace("./typechain-types/", "./generated/");

test.each([
  { runner: "chai", example: "hardhat3", include: ["hardhat.config.ts", "artifacts"] },
  { runner: "jest", example: "jest", include: [] },
  { runner: "vitest", example: "vitest", include: [] },
])("contracts are typed in $runner", ({ runner, example, include }) => {
  const host = readyProject(`examples/${example}`, { extra: "clients" });
  for (const name of ["viem", "ethers"]) {
    const folder = join(host.cwd, "node_modules", name);
    if (!existsSync(folder)) symlinkSync(join(ROOT, "node_modules", name), folder, "junction");
  }
  if (example === "hardhat3") host.succeed("npx", ["hardhat", "compile"]);
  cpSync(join(ROOT, "test/types/market.ts"), join(host.cwd, "extra/market.ts"));
  generateTypeChain(join(host.cwd, "extra"), "--node16-modules");
  host.write("extra/names.ts", TYPECHAIN_NAMES);
  const config = { extends: "./tsconfig.json", include: [`extra/${runner}.ts`, "extra/names.ts", ...include] };
  host.write("clients.json", JSON.stringify(config));

  expect(
    host.run("npx", ["tsc", "--project", "clients.json", "--module", "preserve", "--moduleResolution", "bundler"]),
  ).toMatchObject({ status: 0, output: "" });
});

describe("the docs' examples compile under strict", () => {
  function projectWith(setUp, path, options) {
    const host = readyProject(path, options);
    expect(examplesFor(setUp)).not.toEqual([]);
    writeFiles(host.cwd, examplesFor(setUp));
    return host;
  }

  test.each([
    { setUp: "hardhat2", path: "examples/hardhat2", base: "./tsconfig.json" },
    { setUp: "hardhat3", path: "examples/hardhat3", base: "./tsconfig.json" },
    { setUp: "bun", path: "test/hosts/runtimes", base: "./bun/tsconfig.json", modulesOf: TOOLS },
  ])("in $setUp", ({ setUp, path, base, modulesOf }) => {
    const host = projectWith(setUp, path, { modulesOf });
    const compilerOptions = { strict: true, skipLibCheck: true };
    host.write("docs.json", JSON.stringify({ extends: base, compilerOptions, include: ["docs"] }));
    expect(host.run("npx", ["tsc", "--project", "docs.json"])).toMatchObject({ status: 0, output: "" });
  });

  test("in deno", () => {
    const host = projectWith("deno", "test/hosts/runtimes", { modulesOf: TOOLS });
    const files = examplesFor("deno").map(({ file }) => file);
    expect(host.run("npx", ["deno", "check", ...files], { DENO_NO_UPDATE_CHECK: "1" })).toMatchObject({ status: 0 });
  });
});
