// The stored results, and how they are printed.
import { existsSync, readFileSync, writeFileSync } from "node:fs";

export const FOLDER = "reports/mutation";
const FILE = `${FOLDER}/results.json`;

/** For each path of the source, its `hash` and its `mutants`. */
export const readResults = () => (existsSync(FILE) ? JSON.parse(readFileSync(FILE, "utf8")) : {});
export const writeResults = (results) => writeFileSync(FILE, JSON.stringify(results));

export const isDetected = ({ status }) => status === "Killed" || status === "Timeout";

const survivorsOf = ({ mutants }) => mutants.filter((mutant) => !isDetected(mutant));

export function printFigure(results) {
  const mutants = Object.values(results).flatMap((file) => file.mutants);
  const detected = mutants.filter(isDetected).length;
  // Rounded down, so that 96.99% does not read as 97.0%.
  const percent = mutants.length === 0 ? 100 : Math.floor((1000 * detected) / mutants.length) / 10;
  const timeouts = mutants.filter(({ status }) => status === "Timeout").length;
  console.log(`${detected} of ${mutants.length} detected, ${percent.toFixed(1)}% (${timeouts} by a time-out)`);
}

/** The number of survivors, for each file that has some. */
export function printCounts(results) {
  for (const [path, file] of Object.entries(results)) {
    const { length } = survivorsOf(file);
    if (length > 0) console.log(`${String(length).padStart(5)} survived in ${path}`);
  }
}

export function printSurvivors(results) {
  for (const [path, file] of Object.entries(results)) {
    for (const { line, status, original, replacement } of survivorsOf(file).sort((a, b) => a.line - b.line)) {
      console.log(`${path}:${line} ${status}: ${original.slice(0, 80)}  ->  ${replacement.slice(0, 80)}`);
    }
  }
}
