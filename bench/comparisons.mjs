// Chai's comparisons with Hardhat's overrides, with and without `eth-matchers/hardhat`.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { CALLS } from "./comparisons-side.cjs";
import { compileToken } from "./transactions.cjs";

const AGAINST = "without the import";
const SUITE = "a suite of 100 tests on Hardhat 2, in CPU time with its start";

const runSide = (side, ...args) =>
  JSON.parse(execFileSync(process.execPath, ["bench/comparisons-side.cjs", side, ...args], { encoding: "utf8" }));

export async function measureRows({ isWanted, report, fastest, rounds }) {
  /** Gives the two sides' least times for each row that a run prints. */
  function takeTurns(...args) {
    const runs = Array.from({ length: rounds }, () => ["ours", "theirs"].map((side) => runSide(side, ...args)));
    return runs[0][0].map((_, row) => fastest(runs.map((run) => run.map((times) => times[row]))));
  }

  for (const major of ["2", "3"]) {
    const titleOf = (name) => `a passing ${name}, Hardhat ${major}`;
    const names = Object.keys(CALLS).filter((name) => isWanted(titleOf(name)));
    if (names.length === 0) continue;
    for (const [row, times] of takeTurns("calls", major, ...names).entries())
      report(titleOf(names[row]), AGAINST, times);
  }
  if (isWanted(SUITE)) {
    const solc = createRequire(import.meta.url)("../examples/hardhat2/node_modules/solc");
    report(SUITE, AGAINST, takeTurns("suite", compileToken(solc))[0]);
  }
}
