// Which files a run mutates, and which tests it uses.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const SOURCE = /(?<!\.d)\.m?ts$/;
// any-value and the properties try many inputs, and each surviving mutant would wait seconds for them.
export const TESTS = /^test\/(?!e2e|docs|hosts|properties).*(?<!any-value)\.test\.ts$/;

/** True if the path has one of the parts, or there are none. */
export const isChosen = (path, parts) => parts.length === 0 || parts.some((part) => path.includes(part));

export function filesIn(folder, pattern, parts = []) {
  const paths = readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`);
  const chosen = paths.filter((path) => pattern.test(path) && isChosen(path, parts)).sort();
  if (chosen.length === 0) throw new Error(`No file of the run has ${parts.join(" or ")} in its path.`);
  return chosen;
}

const RELATIVE_IMPORT = /^(?:import|export) (?!type )[^;]*? from "(\.[^"]*)"/gm;

function importsOf(file) {
  const paths = [...readFileSync(file, "utf8").matchAll(RELATIVE_IMPORT)].map(([, path]) => join(dirname(file), path));
  return paths.flatMap((path) => [`${path}.ts`, `${path}/index.ts`]);
}

const sourceFiles = filesIn("src", /\.m?ts$/).map((path) => ({ path, imports: importsOf(path) }));

export const importersOf = (file) =>
  sourceFiles.filter(({ imports }) => imports.includes(file)).map(({ path }) => path);
