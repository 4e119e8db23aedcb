// The seven methods of `viem.assertions`, each with its send, with and without this package's plugin.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { NODE_22 } from "./node-22.mjs";

export const EXAMPLE = resolve("examples/hardhat3-viem");
const CALLS_PER_ROUND = 80;

/** For each method, a call on the example's Vault. */
export const CALLS = {
  emit: (vault) => [vault.write.deposit({ value: 5n }), vault, "Deposited"],
  emitWithArgs: (vault, alice) => [vault.write.deposit({ value: 5n }), vault, "Deposited", [alice, 5n]],
  revert: (vault) => [vault.write.deposit()],
  revertWith: (vault) => [vault.write.deposit(), "nothing to deposit"],
  revertWithCustomError: (vault) => [vault.write.withdraw([2n ** 99n]), vault, "TooLittle"],
  revertWithCustomErrorWithArgs: (vault) => [
    vault.write.withdraw([2n ** 99n]),
    vault,
    "TooLittle",
    [(held) => held >= 0n, 2n ** 99n],
  ],
  balancesHaveChanged: (vault, alice) => [
    vault.write.deposit({ value: 5n }),
    [
      { address: alice, amount: -5n },
      { address: vault.address, amount: 5n },
    ],
  ],
};

export async function measureRows({ isWanted, report, median, rounds }) {
  const rowOf = (method) => `\`viem.assertions.${method}\`, with its send`;
  const methods = Object.keys(CALLS).filter((method) => isWanted(rowOf(method)));
  if (methods.length === 0) return;
  if (!existsSync(NODE_22) || !existsSync(join(EXAMPLE, "node_modules"))) {
    console.error("The rows for viem.assertions need what `npm run test:hosts -- viem` installs.");
    return;
  }

  const args = ["bench/viem-measure.mjs", `${CALLS_PER_ROUND * rounds}`, ...methods];
  const times = JSON.parse(execFileSync(NODE_22, args, { encoding: "utf8" }));
  for (const method of methods) report(rowOf(method), "Hardhat's viem assertions", times[method].map(median));
}
