// Balance checks of 500 accounts, on both majors of Hardhat. They are apart from transactions.cjs because they take
// about a second each, and grow the chain's state.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { NODE_22 } from "./node-22.mjs";
import { compileToken } from "./transactions.cjs";

const MATCHERS = ["changeEtherBalances", "changeTokenBalances"];

export async function measureRows({ isWanted, report, fastest, rounds }) {
  const nodes = { 2: process.execPath, 3: NODE_22 };
  let token;
  for (const [major, node] of Object.entries(nodes)) {
    const rowOf = (matcher) => `\`${matcher}\` of 500 accounts on Hardhat ${major}, with the send`;
    const matchers = MATCHERS.filter((matcher) => isWanted(rowOf(matcher)));
    if (matchers.length === 0) continue;
    if (!existsSync(node) || !existsSync(`examples/hardhat${major}/node_modules`)) {
      console.error(`The rows for balances on Hardhat ${major} need what \`npm run test:hosts -- balances\` installs.`);
      continue;
    }

    token ??= compileToken(createRequire(import.meta.url)("../examples/hardhat2/node_modules/solc"));
    const measure = (side) =>
      JSON.parse(
        execFileSync(node, ["bench/balances-side.mjs", side, major, token, ...matchers], { encoding: "utf8" }),
      );
    // The sides take turns, so that a busy moment of the machine hits both.
    const results = Array.from({ length: rounds }, () => ["ours", "theirs"].map(measure));
    for (const matcher of matchers) {
      const times = fastest(results.map((round) => round.map((side) => side[matcher])));
      report(rowOf(matcher), "Hardhat's", times);
    }
  }
}
