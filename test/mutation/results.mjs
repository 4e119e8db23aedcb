// The stored results, and how they are printed.
import { existsSync, readFileSync, writeFileSync } from "node:fs";

export const FOLDER = "reports/mutation";
const FILE = `${FOLDER}/results.json`;

/** For each path of the source, its `hash` and its `mutants`. */
export const readResults = () => (existsSync(FILE) ? JSON.parse(readFileSync(FILE, "utf8")) : {});
export const writeResults = (results) => writeFileSync(FILE, JSON.stringify(results));

export const isDetected = ({ status }) => status === "Killed" || status === "Timeout";

function figure(mutants) {
  const detected = mutants.filter(isDetected).length;
  // Rounded down, so that 96.99% does not read as 97.0%.
  const percent = mutants.length === 0 ? 100 : Math.floor((1000 * detected) / mutants.length) / 10;
  const timeouts = mutants.filter(({ status }) => status === "Timeout").length;
  return `${detected} of ${mutants.length} detected, ${percent.toFixed(1)}% (${timeouts} by a time-out)`;
}

const ofKind = (mutants, wanted) => mutants.filter(({ kind }) => kind === wanted);

export function printFigures(results) {
  const mutants = Object.values(results).flatMap((file) => file.mutants);
  console.log(`Decides a verdict:    ${figure(ofKind(mutants, "verdict"))}`);
  console.log(`Only words a message: ${figure(ofKind(mutants, "wording"))}`);
  console.log(`All:                  ${figure(mutants)}`);
}

/** The number of survivors of each kind, for each file that has some. */
export function printCounts(results) {
  console.log("verdict wording  (survivors)");
  for (const [path, { mutants }] of Object.entries(results)) {
    const survivors = mutants.filter((mutant) => !isDetected(mutant));
    const counts = ["verdict", "wording"].map((kind) => String(ofKind(survivors, kind).length).padStart(7));
    if (survivors.length > 0) console.log(`${counts.join(" ")}  ${path}`);
  }
}

export function printSurvivors(results, kinds) {
  for (const [path, { mutants }] of Object.entries(results)) {
    const survivors = mutants.filter((mutant) => !isDetected(mutant)).sort((left, right) => left.line - right.line);
    for (const { line, kind, status, original, replacement } of kinds.flatMap((kind) => ofKind(survivors, kind))) {
      console.log(`${path}:${line} ${kind} ${status}: ${original.slice(0, 80)}  ->  ${replacement.slice(0, 80)}`);
    }
  }
}
