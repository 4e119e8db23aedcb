// The project in `mistakes`, on either major version of Hardhat. With WITH_ENTRY set, its config loads our Hardhat entry.
import { existsSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/processes";
import { readyProject } from "./projects";

export function mistakesProject(major) {
  const host = readyProject("test/hosts/mistakes", { modulesOf: `examples/hardhat${major}` });
  host.write("package.json", JSON.stringify({ name: "mistakes", type: major === 2 ? "commonjs" : "module" }));
  renameSync(
    join(host.cwd, major === 2 ? "hardhat2.config.cjs" : "hardhat3.config.mjs"),
    join(host.cwd, "hardhat.config.js"),
  );
  if (major === 3) renameSync(join(host.cwd, "test/in-mocha.mjs"), join(host.cwd, "test/in-mocha.js"));
  const viem = join(host.cwd, "node_modules/viem");
  if (!existsSync(viem)) symlinkSync(join(ROOT, "node_modules/viem"), viem);
  return host;
}
