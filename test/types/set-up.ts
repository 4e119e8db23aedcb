import { cpSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin, ROOT, succeed } from "../support/processes";
import { abi } from "./market";

/** A temporary folder with the repository's dependencies, in which "eth-matchers" resolves to this build. */
export function folderWithPackage() {
  const folder = mkdtempSync(join(tmpdir(), "eth-matchers-types-"));
  cpSync(join(ROOT, "package.json"), join(folder, "package.json"));
  for (const name of ["dist", "types", "src", "node_modules"])
    symlinkSync(join(ROOT, name), join(folder, name), "junction");
  return folder;
}

/** Runs TypeChain on the ABI in market.ts. Its output for ethers 6 goes into `generated` in the folder. */
export function generateTypeChain(cwd, ...flags) {
  writeFileSync(join(cwd, "Market.json"), JSON.stringify(abi));
  succeed(bin("typechain"), ["--target", "ethers-v6", "--out-dir", "generated", ...flags, "Market.json"], { cwd });
}
