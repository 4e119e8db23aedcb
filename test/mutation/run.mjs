// Mutation testing. Usage: run.mjs [options] [parts of the paths to mutate]
//   --incremental   keeps the stored kills in files that have not changed
//   --survivors     tries only the mutants with no stored kill, lists those that still survive, and stores nothing
//   --tests <part>  with --survivors, runs only the test files with this in their path; may be repeated
//   --workers <n>   the number of processes
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { bundle } from "./bundle.mjs";
import { detect } from "./detect.mjs";
import { filesIn, importersOf, SOURCE, TESTS } from "./files.mjs";
import { instrument } from "./instrument.mjs";
import { FOLDER, isDetected, printCounts, printFigure, printSurvivors, readResults, writeResults } from "./results.mjs";
import { Worker } from "./workers.mjs";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    incremental: { type: "boolean" },
    survivors: { type: "boolean" },
    tests: { type: "string", multiple: true, default: [] },
    workers: { type: "string", default: `${availableParallelism()}` },
  },
});
if (!flags.survivors && flags.tests.length > 0) throw new Error("--tests needs --survivors.");

const stored = readResults();
const chosen = filesIn("src", SOURCE, positionals);
// The importers are switched only to learn which tests reach them.
const files = await instrument(
  [...new Set([...chosen, ...chosen.flatMap(importersOf)])].filter((path) => SOURCE.test(path)),
);

for (const file of files) {
  file.importers = importersOf(file.path);
  if (!chosen.includes(file.path)) file.mutants = [];
  const before = new Map(stored[file.path]?.mutants.map((mutant) => [mutant.key, mutant]));
  const keepsKills = flags.survivors || (flags.incremental && stored[file.path]?.hash === file.hash);
  for (const mutant of file.mutants) {
    const old = before.get(mutant.key);
    mutant.killedBy = old?.killedBy;
    if (keepsKills && old && isDetected(old)) mutant.status = old.status;
  }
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
  printSurvivors(results);
} else {
  writeResults({ ...Object.fromEntries(Object.entries(stored).filter(([path]) => existsSync(path))), ...results });
  printCounts(results);
}
printFigure(results);
