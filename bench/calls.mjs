// `outcome.calls()` beside the node's own answer to a request for the trace, and its memory on Hardhat 2.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import solc from "solc";
import { NODE_22 } from "./node-22.mjs";

/** A transaction makes this many inner calls, and each takes about 24,000 gas. */
const SIZES = { "200,000 gas": 8, "2,000,000 gas": 86 };

function compile() {
  const sources = { source: { content: readFileSync("test/hosts/calls/Calls.sol", "utf8") } };
  const settings = { evmVersion: "shanghai", outputSelection: { "*": { Calls: ["evm.bytecode.object"] } } };
  const output = JSON.parse(solc.compile(JSON.stringify({ language: "Solidity", sources, settings })));
  return `0x${output.contracts.source.Calls.evm.bytecode.object}`;
}

/** On Linux a child's peak memory starts at its parent's size, and this process holds solc. A shell between them is small. */
const runAfresh = (...command) => execFileSync("sh", ["-c", '"$@"; exit', "sh", ...command]);

export async function measureRows({ isWanted, report, median, rounds }) {
  const installs = [NODE_22, "examples/hardhat3/node_modules", "examples/anvil/node_modules"];
  let bytecode;

  for (const node of ["Hardhat 3", "Anvil", "Hardhat 2"]) {
    for (const [size, count] of Object.entries(SIZES)) {
      const row = `\`calls()\` on ${node}, ${size}`;
      if (!isWanted(row)) continue;
      if (!installs.every((path) => existsSync(path))) {
        console.error("The rows for calls() need what `npm run test:hosts -- calls` installs.");
        return;
      }
      bytecode ??= compile();
      const program = node === "Hardhat 3" ? NODE_22 : process.execPath;
      const measure = (times, ...sides) =>
        JSON.parse(runAfresh(program, "bench/calls-side.mjs", node, bytecode, count, times, ...sides));

      if (node !== "Hardhat 2") {
        const { ours, callTracer } = measure(40 * rounds, "ours", "callTracer");
        report(row, "the node's `callTracer`", [median(ours), median(callTracer)]);
        continue;
      }
      // Peak memory belongs to a process, so each trace gets one.
      const runs = Array.from({ length: Math.min(rounds, 3) }, () => [measure(1, "ours"), measure(1, "opcodes")]);
      const [ours, theirs] = [0, 1].map((side) => ({
        micros: median(runs.map((run) => (run[side].ours ?? run[side].opcodes)[0])),
        megabytes: median(runs.map((run) => run[side].megabytes)),
      }));
      report(`${row} (+${ours.megabytes} MB)`, `the node's trace with memory (+${theirs.megabytes} MB)`, [
        ours.micros,
        theirs.micros,
      ]);
    }
  }
}
