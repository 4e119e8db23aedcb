// Mutation testing. Usage: run.mjs [options] [parts of the paths to mutate]
//   --incremental   keeps the stored kills in files that have not changed
//   --survivors     tries only the mutants with no stored kill, lists those that still survive, and stores nothing
//   --verdict       with --survivors, leaves out the mutants that only word a message
//   --tests <part>  with --survivors, runs only the test files with this in their path; may be repeated
//   --workers <n>   the number of processes
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import { bundle } from "./bundle.mjs";
import { detect } from "./detect.mjs";
import { instrument } from "./instrument.mjs";
import {
  FOLDER,
  isChosen,
  isDetected,
  printCounts,
  printFigures,
  printSurvivors,
  readResults,
  writeResults,
} from "./results.mjs";
import { findWording } from "./wording.mjs";
import { Worker } from "./workers.mjs";

const SOURCE = /^src\/(core|clients|inputs|matchers|chain)\/.*(?<!\.d)\.ts$/;
// any-value and the properties try many inputs, and each surviving mutant would wait seconds for them.
const TESTS = /^test\/(?!e2e|docs|hosts|properties|runners|hardhat).*(?<!any-value)\.test\.ts$/;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    incremental: { type: "boolean" },
    survivors: { type: "boolean" },
    verdict: { type: "boolean" },
    tests: { type: "string", multiple: true, default: [] },
    workers: { type: "string", default: `${availableParallelism()}` },
  },
});
if (!flags.survivors && (flags.verdict || flags.tests.length > 0))
  throw new Error("--verdict and --tests need --survivors.");

function filesIn(folder, pattern, parts) {
  const paths = readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`);
  const chosen = paths.filter((path) => pattern.test(path) && isChosen(path, parts)).sort();
  if (chosen.length === 0) throw new Error(`No file of the run has ${parts.join(" or ")} in its path.`);
  return chosen;
}

const imports = filesIn("src", /\.m?ts$/, []).flatMap((importer) =>
  [...readFileSync(importer, "utf8").matchAll(/^(?:import|export) (?!type )[^;]*? from "(\.[^"]*)"/gm)].map(
    ([, path]) => ({
      importer,
      imported: join(dirname(importer), path),
    }),
  ),
);
const importersOf = (path) =>
  imports
    .filter(({ imported }) => [`${imported}.ts`, `${imported}/index.ts`].includes(path))
    .map(({ importer }) => importer);

const stored = readResults();
const chosen = filesIn("src", SOURCE, positionals);
// The importers are switched only to learn which tests reach them.
const files = await instrument(
  [...new Set([...chosen, ...chosen.flatMap(importersOf)])].filter((path) => SOURCE.test(path)),
);
const isWording = findWording();

for (const file of files) {
  file.importers = importersOf(file.path);
  if (!chosen.includes(file.path)) file.mutants = [];
  const before = new Map(stored[file.path]?.mutants.map((mutant) => [mutant.key, mutant]));
  const keepsKills = flags.survivors || (flags.incremental && stored[file.path]?.hash === file.hash);
  for (const mutant of file.mutants) {
    const old = before.get(mutant.key);
    mutant.kind = isWording(file.path, mutant) ? "wording" : "verdict";
    mutant.killedBy = old?.killedBy;
    if (keepsKills && old && isDetected(old)) mutant.status = old.status;
  }
  if (flags.verdict) file.mutants = file.mutants.filter(({ kind }) => kind === "verdict");
}

mkdirSync(FOLDER, { recursive: true });
const bundles = mkdtempSync(`${FOLDER}/run-`);
process.on("exit", () => rmSync(bundles, { recursive: true }));
const script = await bundle(filesIn("test", TESTS, flags.tests), files, bundles);
const workers = Array.from({ length: Number(flags.workers) }, () => new Worker(script));
await detect(workers, files);
for (const worker of workers) worker.stop();

const results = Object.fromEntries(
  files.filter(({ path }) => chosen.includes(path)).map(({ path, hash, mutants }) => [path, { hash, mutants }]),
);
if (flags.survivors) {
  printSurvivors(results, ["verdict", "wording"]);
} else {
  writeResults({ ...Object.fromEntries(Object.entries(stored).filter(([path]) => existsSync(path))), ...results });
  printCounts(results);
}
printFigures(results);
