// The source has caches. Kept from one mutant to the next, they would hide some mutants and take the blame for others.
import { probe } from "./probe";

const evaluate = require("./source.cjs");

let source = evaluate(probe);

/** Evaluates the source anew, with the mutant that is switched on now. */
export function reloadSource() {
  source = evaluate(probe);
}

/** A file's exports, always from the latest evaluation. */
export function liveExports(path) {
  const live = {};
  for (const name of Object.keys(source[path])) {
    Object.defineProperty(live, name, { enumerable: true, get: () => source[path][name] });
  }
  return live;
}
