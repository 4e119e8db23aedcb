// Compares our speed with that of Hardhat's matchers and ethers. Usage: run.mjs [text], for the rows with that text.
// Each side runs in a process of its own, so that neither warms or spoils the optimiser for the other.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { compileToken, TRANSACTIONS } from "./transactions.cjs";
import { WORK } from "./work.cjs";

const ROUNDS = Number(process.env.ROUNDS ?? 9);
const JEST_FILES = 12;
/** Files of this folder that measure rows of their own. */
const TOPICS = ["comparisons", "names", "balances", "viem", "calls"];
const require = createRequire(import.meta.url);

const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];
const measure = (...args) =>
  JSON.parse(execFileSync(process.execPath, ["bench/measure.cjs", ...args], { encoding: "utf8" }));

const isWanted = (row) => row.includes(process.argv[2] ?? "");

/** Gives each round's pair of results. The sides take turns, so that a busy moment of the machine hits both. */
const takeTurns = (mode, sides, ...args) =>
  Array.from({ length: ROUNDS }, () => sides.map((side) => measure(mode, side, ...args)));

/** Each side's least time. A busy machine only adds time, and can slow a whole process by half. */
const fastest = (rounds) => [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
const SIDES = ["ours", "theirs"];

/** The µs that `require` takes in the median test file of one Jest run. */
function loadInJest(name, andThen = "") {
  const folder = mkdtempSync(join(tmpdir(), "eth-matchers-bench-"));
  const log = join(folder, "times.txt");
  const suite = `test("loads", () => {
    const start = performance.now();
    const loaded = require(${JSON.stringify(require.resolve(name))});
    if (loaded.ethMatchers) expect.extend(loaded.ethMatchers);
    ${andThen}
    require("fs").appendFileSync(${JSON.stringify(log)}, (performance.now() - start) * 1000 + " ");
  });`;
  for (let index = 0; index < JEST_FILES; index++) writeFileSync(join(folder, `${index}.test.js`), suite);
  const config = JSON.stringify({ rootDir: folder, transform: {} });
  execFileSync(process.execPath, [require.resolve("jest/bin/jest"), "--runInBand", "--config", config], {
    stdio: "ignore",
  });
  const times = readFileSync(log, "utf8").trim().split(" ").map(Number);
  rmSync(folder, { recursive: true });
  return median(times);
}

const time = (micros) =>
  micros >= 1000 ? `${(micros / 1000).toFixed(1)} ms` : `${micros.toFixed(micros < 100 ? 1 : 0)} µs`;

function report(work, against, [ours, theirs]) {
  const ratio = theirs / ours;
  console.log(`| ${work} | ${time(ours)} | ${against} | ${time(theirs)} | ${ratio.toFixed(ratio < 2 ? 2 : 1)}× |`);
}

// The peers are the packages of the Hardhat 2 example.
if (!existsSync("examples/hardhat2/node_modules"))
  execFileSync("npm", ["ci", "--prefix", "examples/hardhat2"], { stdio: "ignore" });

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log("| work | ours | against | theirs | theirs ÷ ours |\n| --- | --- | --- | --- | --- |");
for (const [name, { against }] of Object.entries(WORK)) {
  if (isWanted(name)) report(name, against, fastest(takeTurns("calls", SIDES, name)));
}

const transactionRows = Object.keys(TRANSACTIONS).filter(isWanted);
if (transactionRows.length > 0) {
  const token = compileToken(require("../examples/hardhat2/node_modules/solc"));
  const rounds = takeTurns("transactions", SIDES, token, ...transactionRows);
  for (const [index, name] of transactionRows.entries()) {
    const { against } = TRANSACTIONS[name];
    report(name, against, fastest(rounds.map((round) => round.map((times) => times[index]))));
  }
}

for (const topic of TOPICS) {
  const { measureRows } = await import(`./${topic}.mjs`);
  await measureRows({ isWanted, report, median, fastest, rounds: ROUNDS });
}

const LOADING = "loading `eth-matchers/chai`, and a first assertion";
if (isWanted(LOADING)) {
  report(LOADING, "Hardhat's matchers", fastest(takeTurns("load", SIDES)));
  report("the same in Jest, per test file", "loading ethers", [
    loadInJest("eth-matchers/jest", 'expect("0x01").toHexEqual("0x01");'),
    loadInJest("ethers"),
  ]);
}

if (isWanted("An unrelated Jest expect()")) {
  const [registered, bare] = fastest(takeTurns("unrelated", ["ours", "none"]));
  console.log(
    `\nAn unrelated Jest expect() takes ${time(registered)} with the matchers registered, and ${time(bare)} without.`,
  );
}
