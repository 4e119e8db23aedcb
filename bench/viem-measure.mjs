// Prints, as JSON, each method's times in µs with and without the plugin. Usage: viem-measure.mjs calls method...
// The node's work is most of each time. So the sides share a process and take turns, and a busy moment hits both.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ethMatchers from "eth-matchers/hardhat";
import { CALLS, EXAMPLE } from "./viem.mjs";

const [calls, ...methods] = process.argv.slice(2);
const WARM_UP = 50;
const require = createRequire(join(EXAMPLE, "package.json"));
const fromExample = (name) => import(pathToFileURL(require.resolve(name)));
const { default: toolbox } = await fromExample("@nomicfoundation/hardhat-toolbox-viem");
const { createHardhatRuntimeEnvironment } = await fromExample("hardhat/hre");

const output = mkdtempSync(join(tmpdir(), "eth-matchers-bench-"));
const solidity = { version: require("solc/package.json").version, path: require.resolve("solc/soljson.js") };
const paths = { artifacts: join(output, "artifacts"), cache: join(output, "cache") };

/** Gives a function that times one call of a method, on a node of its own. */
async function timerWith(plugins) {
  const hardhat = await createHardhatRuntimeEnvironment({ plugins, solidity, paths }, {}, EXAMPLE);
  await hardhat.tasks.getTask("build").run({ quiet: true });
  const { viem } = await hardhat.network.create();
  const [{ account }] = await viem.getWalletClients();
  const vault = await viem.deployContract("Vault");
  return async (method) => {
    const start = performance.now();
    await viem.assertions[method](...CALLS[method](vault, account.address));
    return (performance.now() - start) * 1000;
  };
}

const timers = [await timerWith([toolbox, ethMatchers]), await timerWith([toolbox])];
const results = {};
for (const method of methods) {
  const times = [[], []];
  for (let call = 0; call < WARM_UP + Number(calls); call++) {
    for (const side of call % 2 ? [0, 1] : [1, 0]) times[side].push(await timers[side](method));
  }
  results[method] = times.map((side) => side.slice(WARM_UP));
}
rmSync(output, { recursive: true });
console.log(JSON.stringify(results));
