// The Node 22 that Hardhat 3 and Vitest 5 need.
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { npmInstall, ROOT, succeed, which } from "../support/processes";
import { withLock } from "./run-folder";

const CACHE = join(ROOT, "node_modules/.cache/node-22");

function fromCondaForge() {
  const prefix = join(CACHE, "conda");
  const source = ["--override-channels", "--channel", "conda-forge"];
  succeed("micromamba", ["create", "--yes", "--prefix", prefix, ...source, "nodejs=22.22.3"], { env: process.env });
  return join(prefix, "bin/node");
}

/** The last resort, since this package is not published by Node's makers. */
function fromNpm() {
  const prefix = join(CACHE, "npm");
  npmInstall(ROOT, ["--prefix", prefix, "node@22.23.3"]);
  return join(prefix, "node_modules/node/bin/node");
}

/** The path of a Node that is version 22 or later. */
export function node22() {
  if (Number.parseInt(process.versions.node, 10) >= 22) return process.execPath;
  // A folder with the binary alone, so that the npm that comes with it does not replace the user's.
  const link = join(CACHE, "bin/node");
  withLock("node-22", () => {
    if (existsSync(link)) return;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(which("micromamba") ? fromCondaForge() : fromNpm(), link);
  });
  return link;
}

/** It must lead the PATH during an install too, or npm skips Hardhat's native EVM. */
export const pathWithNode22 = () => dirname(node22()) + delimiter + process.env.PATH;
