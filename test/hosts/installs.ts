// Each folder with a lock file is installed once, in the checkout. Tests get hard-linked copies of that install.
import {
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import { ROOT, succeed } from "../support/processes";
import { pathWithNode22 } from "./node22";
import { withLock } from "./run-folder";

/** The folder with the programs that no example installs: Ganache, Bun, Deno, Playwright, ESLint, pnpm and Yarn. */
export const TOOLS = "test/hosts/tools";

const NEED_NODE_22 = ["examples/hardhat3", "examples/hardhat3-viem", "examples/vitest"];

/** The PATH for the programs of a folder. */
export const pathFor = (folder) => (NEED_NODE_22.includes(folder) ? pathWithNode22() : process.env.PATH);

const packagesIn = (lockFile) => (existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, "utf8")).packages : {});

function matchesLockFile(cwd) {
  const present = packagesIn(join(cwd, "node_modules/.package-lock.json"));
  return Object.entries(packagesIn(join(cwd, "package-lock.json")))
    .filter(([path, { optional }]) => path.includes("node_modules/") && !optional)
    .every(([path, { version }]) => path in present && present[path].version === version);
}

/** Runs `npm ci` in a folder of the checkout unless it is up to date, and gives the path of its node_modules. */
export function installed(folder) {
  const cwd = join(ROOT, folder);
  const env = { ...process.env, PATH: pathFor(folder) };
  withLock(folder, () => {
    if (!matchesLockFile(cwd)) succeed("npm", ["ci", "--prefer-offline", "--no-audit", "--no-fund"], { cwd, env });
  });
  return join(cwd, "node_modules");
}

function linkFile(from, to) {
  try {
    linkSync(from, to);
  } catch {
    // A hard link cannot cross file systems.
    copyFileSync(from, to);
  }
}

// Tools write to these in place, which would change the original through the link.
const NOT_LINKED = /\/node_modules\/\.(package-lock\.json|cache|vite.*)$/;

/** Copies a folder by hard links. Replace a file in the copy if need be, but never write into one. */
export function linkTree(from, to) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [`${from}/${entry.name}`, `${to}/${entry.name}`];
    if (NOT_LINKED.test(source)) continue;
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
    else linkFile(source, target);
  }
}
