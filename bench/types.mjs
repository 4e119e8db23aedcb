// How long `tsc` takes for 500 assertions on an ABI of 100 items, with the ABI's types and without them.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const ASSERTIONS = 500;
const require = createRequire(import.meta.url);

const range = (length) => [...Array(length).keys()];
const median = (values) => values.toSorted((left, right) => left - right)[values.length >> 1];

/** Each item has names of its own, so that the compiler cannot reuse one item's work for another. */
const inputsOf = (item) => [
  { name: `owner${item}`, type: "address" },
  { name: `amount${item}`, type: "uint256" },
  { name: `note${item}`, type: "string" },
  {
    name: `order${item}`,
    type: "tuple",
    components: [
      { name: `id${item}`, type: "uint64" },
      { name: "fees", type: "uint256[]" },
    ],
  },
];

const [EVENTS, ERRORS, FUNCTIONS] = [40, 20, 40];
const abi = [
  ...range(EVENTS).map((item) => ({ type: "event", name: `Event${item}`, inputs: inputsOf(item) })),
  ...range(ERRORS).map((item) => ({ type: "error", name: `Error${item}`, inputs: inputsOf(item) })),
  ...range(FUNCTIONS).map((item) => ({ type: "function", name: `call${item}`, inputs: inputsOf(item), outputs: [] })),
];

const ARGUMENTS = [
  (item, value) => `{ owner${item}: alice, amount${item}: ${value} }`,
  (_item, value) => `[alice, "${value} ether", "paid", [${value}n, []]]`,
  (item, value) => `{ amount${item}: (amount) => amount > ${value}n }`,
  (item, value) => `{ note${item}: /paid/, order${item}: { id${item}: ${value} } }`,
  (item, value) => `{ amount${item}: ethMatch.weiEqual(${value}, { within: "1%" }) }`,
];

const entry = (kind, item, index) =>
  `market, "${kind}${item}", ${ARGUMENTS[Math.floor(index / 7) % ARGUMENTS.length](item, index)}`;

/** Of ten assertions, six are `emitEvent`, two `revertWith`, one `emitEvents` and one `event`. */
function assertion(index) {
  const round = Math.floor(index / 10);
  const event = entry("Event", (index + round) % EVENTS, index);
  if (index % 10 < 6) return `expect(outcome).to.emitEvent(${event});`;
  if (index % 10 < 8) return `expect(outcome).to.revertWith(${entry("Error", (index + round) % ERRORS, index)});`;
  if (index % 10 === 8) return `expect(outcome).to.emitEvents([[${event}], [market, "Event0"]]);`;
  return `outcome.event(${event});`;
}

/** Both programs have the same ABI and the same assertions. Only the declared type of `market` differs. */
const program = (annotation) => `import "eth-matchers/chai/register";
import { expect } from "chai";
import { ethMatch, outcomeOf } from "eth-matchers";
const abi = ${JSON.stringify(abi)} as const;
const market${annotation} = { address: "0x5FbDB2315678afecb367f032d93F642f64180aa3", abi };
const alice = { address: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8" };
const outcome = await outcomeOf(1);
${range(ASSERTIONS).map(assertion).join("\n")}
`;

const folder = mkdtempSync(join(tmpdir(), "eth-matchers-bench-"));
mkdirSync(join(folder, "node_modules"));
symlinkSync(resolve("."), join(folder, "node_modules/eth-matchers"), "junction");
symlinkSync(resolve("node_modules/@types"), join(folder, "node_modules/@types"), "junction");
writeFileSync(join(folder, "typed.mts"), program(""));
writeFileSync(join(folder, "untyped.mts"), program(": { address: string; abi: readonly object[] }"));
// tsc reports wall-clock times, which other work on the machine inflates.
writeFileSync(
  join(folder, "cpu-time.cjs"),
  'process.on("exit", () => console.log("CPU time:", process.cpuUsage().user / 1e6));',
);

/** Throws if the program does not compile. */
function compile(file) {
  const flags = "--extendedDiagnostics --noEmit --strict --skipLibCheck --module node16 --target es2022".split(" ");
  const args = ["--require", "./cpu-time.cjs", require.resolve("typescript/bin/tsc"), ...flags, file];
  const printed = execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  return (label) => Number(printed.match(new RegExp(`^${label}: +([\\d.]+)`, "m"))[1]);
}

// The two take turns, so that a busy moment of the machine hits both.
const rounds = range(ROUNDS).map(() => [compile("typed.mts"), compile("untyped.mts")]);
rmSync(folder, { recursive: true });

console.log(`TypeScript ${require("typescript").version}, Node ${process.version}, ${cpus()[0].model}`);
console.log(`The median of ${ROUNDS} runs.\n`);
console.log("| figure | typed | untyped | ratio |\n| --- | --- | --- | --- |");
for (const label of ["Total time", "Check time", "CPU time", "Instantiations", "Types"]) {
  const [typed, untyped] = [0, 1].map((side) => median(rounds.map((round) => round[side](label))));
  const isTime = label.endsWith("time");
  const show = (value) => (isTime ? `${value.toFixed(2)} s` : value.toLocaleString("en"));
  console.log(`| ${label} | ${show(typed)} | ${show(untyped)} | ${(typed / untyped).toFixed(2)}× |`);
}
