import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { bin, succeed } from "../support/processes";
import { abi } from "./market";

/** Runs TypeChain on the ABI in market.ts. Its output for ethers 6 goes into `generated` in the folder. */
export function generateTypeChain(cwd, ...flags) {
  writeFileSync(join(cwd, "Market.json"), JSON.stringify(abi));
  succeed(bin("typechain"), ["--target", "ethers-v6", "--out-dir", "generated", ...flags, "Market.json"], { cwd });
}
