// Each contestant runs in a process of its own, so that none warms or spoils the optimiser for another.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { TRANSACTIONS } from "./transactions.cjs";
import { WORK } from "./work.cjs";

const ROUNDS = 5;
const JEST_FILES = 12;
const require = createRequire(import.meta.url);

const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];
const measure = (...args) =>
  Number(execFileSync(process.execPath, ["bench/measure.cjs", ...args], { encoding: "utf8" }));

/** The two take turns, so that a busy moment of the machine hits both. */
function duel(ours, theirs) {
  const rounds = Array.from({ length: ROUNDS }, () => [ours(), theirs()]);
  return [median(rounds.map(([time]) => time)), median(rounds.map(([, time]) => time))];
}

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

function report(work, against, target, [ours, theirs]) {
  const ratio = theirs / ours;
  const goal = target ? `${target}×${ratio < target ? ", missed" : ""}` : "none";
  console.log(`| ${work} | ${time(ours)} | ${against} | ${time(theirs)} | ${ratio.toFixed(1)}× | ${goal} |`);
}

// The peers are the packages of the Hardhat 2 example.
if (!existsSync("examples/hardhat2/node_modules"))
  execFileSync("npm", ["ci", "--prefix", "examples/hardhat2"], { stdio: "ignore" });

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log("| work | ours | against | theirs | ratio | target |\n| --- | --- | --- | --- | --- | --- |");
for (const [name, { against, target }] of Object.entries(WORK)) {
  report(
    name,
    against,
    target,
    duel(
      () => measure("calls", "ours", name),
      () => measure("calls", "theirs", name),
    ),
  );
}
for (const [name, { against }] of Object.entries(TRANSACTIONS)) {
  report(
    name,
    against,
    3,
    duel(
      () => measure("transactions", "ours", name),
      () => measure("transactions", "theirs", name),
    ),
  );
}
report(
  "loading `eth-matchers/chai`, and a first assertion",
  "Hardhat's matchers",
  1.5,
  duel(
    () => measure("load", "ours"),
    () => measure("load", "theirs"),
  ),
);
report("the same in Jest, per test file", "loading ethers", undefined, [
  loadInJest("eth-matchers/jest", 'expect("0x01").toHexEqual("0x01");'),
  loadInJest("ethers"),
]);

const [registered, bare] = duel(
  () => measure("unrelated", "ours"),
  () => measure("unrelated", "none"),
);
console.log(
  `\nAn unrelated Jest expect() takes ${time(registered)} with the matchers registered, and ${time(bare)} without.`,
);
