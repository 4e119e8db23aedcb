// The examples that need Hardhat, Bun or Deno are compiled by test/hosts/types.host.ts.
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bin, run } from "../support/processes";
import { folderWithPackage, generateTypeChain } from "../types/set-up";
import { PAGES, read, writeFiles } from "./pages";
import { EXAMPLES, examplesFor } from "./typescript";

test("every TypeScript block of the docs is among the compiled examples", () => {
  const blocks = PAGES.flatMap((page) => read(page).match(/^ *```(ts|typescript)$/gm) ?? []);
  expect(EXAMPLES).toHaveLength(blocks.length);
});

test("the examples compile under strict", () => {
  const cwd = folderWithPackage();
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "preserve",
    target: "es2022",
    types: ["node", "jest"],
  };
  const config = { file: "tsconfig.json", code: JSON.stringify({ compilerOptions, include: ["docs"] }) };
  writeFiles(cwd, [config, ...examplesFor("plain")]);
  generateTypeChain(cwd);
  renameSync(join(cwd, "generated"), join(cwd, "docs/typechain-types"));

  const { status, output } = run(bin("tsc"), [], { cwd });
  rmSync(cwd, { recursive: true });
  expect({ status, output }).toEqual({ status: 0, output: "" });
});
