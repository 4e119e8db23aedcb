// Finds the copies of Chai in a workspace. It can hold several, and a hoisted package resolves only the root's.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";

/** Gives an empty list if `find` throws. Most of the files and folders that are tried do not exist. */
function orEmpty(find: () => string[]): string[] {
  try {
    return find();
  } catch {
    return [];
  }
}

/** The CommonJS files that are still loading, such as Hardhat's config. Node has no such list for ES modules. */
function requiringFiles(): string[] {
  const { cache } = createRequire(resolve("package.json"));
  return Object.keys(cache).filter((file) => cache[file]?.loaded === false);
}

/** Any argument on the command line may be the path of a test file, a pattern or a config. */
const commandPaths = (): string[] => process.argv.slice(2).map((word) => resolve(word.replace(/^--[\w-]+=/, "")));

/** Expands a glob that is split at its slashes. A part with `*` matches every name: an extra folder does no harm. */
function expand(folder: string, [part, ...rest]: string[]): string[] {
  if (part === undefined) return [folder];
  const names = part.includes("*") ? orEmpty(() => readdirSync(folder)) : [part];
  return names.flatMap((name) => expand(join(folder, name), rest));
}

function npmWorkspaces(): string[] {
  const { workspaces } = JSON.parse(readFileSync("package.json", "utf8"));
  return workspaces?.packages ?? workspaces ?? [];
}

/** Takes every list item in the file for a package pattern, so that no YAML parser is needed. */
const pnpmWorkspaces = (): string[] =>
  readFileSync("pnpm-workspace.yaml", "utf8").match(/(?<=^ *- +["']?)[^\s"'#]+/gm) ?? [];

/** At a workspace's root, a runner's config may name the tests of any package. */
const workspacePackages = (): string[] =>
  [npmWorkspaces, pnpmWorkspaces].flatMap(orEmpty).flatMap((pattern) => expand(process.cwd(), pattern.split("/")));

/** The main file of each Chai that this run's tests may get. */
export function findChaiCopies(...morePlaces: string[]): string[] {
  const places = [process.cwd(), ...morePlaces, ...[requiringFiles, commandPaths, workspacePackages].flatMap(orEmpty)];
  const copies = [...new Set(places)].flatMap((place) =>
    orEmpty(() => [createRequire(join(place, "package.json")).resolve("chai")]),
  );
  return [...new Set(copies)];
}
