// The source has caches. Kept from one mutant to the next, they would hide some mutants and take the blame for others.
const loadSource = require("./load-source.cjs");

let source = loadSource();
let loadedFor = "";

/** A file's exports, always from the latest evaluation. */
export function liveExports(path) {
  const live = {};
  for (const name of Object.keys(source[path])) {
    Object.defineProperty(live, name, { enumerable: true, get: () => source[path][name] });
  }
  return live;
}

/**
 * Evaluates the source for each new mutant. While Stryker measures coverage it does so for each test, so code that
 * runs at load counts as covered by all of them.
 */
export function refreshSource() {
  const { activeMutant } = globalThis.__stryker__;
  if (activeMutant === loadedFor) return;
  source = loadSource();
  loadedFor = activeMutant ?? "";
}

/** Stryker starts a new process for each mutant that it has seen run outside a test, which takes seconds. */
export function forgetCoverageAtLoad() {
  const { mutantCoverage } = globalThis.__stryker__;
  if (mutantCoverage) mutantCoverage.static = {};
}
