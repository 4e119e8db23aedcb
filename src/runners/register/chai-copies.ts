// A workspace can hold several copies of Chai, and a hoisted package sees only the root's.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";

/** Most places that are tried lead nowhere. */
function orNone(find: () => string[]): string[] {
  try {
    return find();
  } catch {
    return [];
  }
}

/** The files whose `require` is still under way, such as Hardhat's config. An `import` leaves no such trace. */
function requiringFiles(): string[] {
  const { cache } = createRequire(resolve("package.json"));
  return Object.keys(cache).filter((file) => cache[file]?.loaded === false);
}

/** Any word of the command may be a test file, a pattern or a config. */
const commandPaths = (): string[] => process.argv.slice(2).map((word) => resolve(word.replace(/^--[\w-]+=/, "")));

/** A part with a wildcard is taken to match every name: one place too many does no harm. */
function expand(folder: string, [part, ...rest]: string[]): string[] {
  if (part === undefined) return [folder];
  const names = part.includes("*") ? orNone(() => readdirSync(folder)) : [part];
  return names.flatMap((name) => expand(join(folder, name), rest));
}

function npmWorkspaces(): string[] {
  const { workspaces } = JSON.parse(readFileSync("package.json", "utf8"));
  return workspaces?.packages ?? workspaces ?? [];
}

/** Every list item in the file, which needs no YAML parser. */
const pnpmWorkspaces = (): string[] =>
  readFileSync("pnpm-workspace.yaml", "utf8").match(/(?<=^ *- +["']?)[^\s"'#]+/gm) ?? [];

/** At a workspace's root, a runner's config may name the tests of any package. */
const workspacePackages = (): string[] =>
  [npmWorkspaces, pnpmWorkspaces].flatMap(orNone).flatMap((pattern) => expand(process.cwd(), pattern.split("/")));

/** The main file of each Chai that this run's tests may get. */
export function findChaiCopies(...morePlaces: string[]): string[] {
  const places = [process.cwd(), ...morePlaces, ...[requiringFiles, commandPaths, workspacePackages].flatMap(orNone)];
  const copies = [...new Set(places)].flatMap((place) =>
    orNone(() => [createRequire(join(place, "package.json")).resolve("chai")]),
  );
  return [...new Set(copies)];
}
