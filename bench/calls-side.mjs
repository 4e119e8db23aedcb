// Prints, as JSON, the µs of each side's reads, and by how many MB they raised the process's peak memory.
// Usage: calls-side.mjs node bytecode innerCalls times side...
import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { outcomeOf } from "eth-matchers";
import { Interface } from "ethers";

const [node, bytecode, innerCalls, times, ...sides] = process.argv.slice(2);
const requireFrom = (example) => createRequire(resolve(`examples/${example}/package.json`));

/** Each gives an EIP-1193 provider. Hardhat runs in this process, as it does in a test. */
const NODES = {
  "Hardhat 2"() {
    process.env.HARDHAT_CONFIG = resolve("bench/hardhat.config.cjs");
    const require = requireFrom("hardhat2");
    process.chdir("examples/hardhat2");
    return require("hardhat").network.provider;
  },
  async "Hardhat 3"() {
    const { createHardhatRuntimeEnvironment } = await import(
      pathToFileURL(requireFrom("hardhat3").resolve("hardhat/hre"))
    );
    const { network } = await createHardhatRuntimeEnvironment({}, {}, resolve("examples/hardhat3"));
    return (await network.create()).provider;
  },
  async Anvil() {
    const scope = "examples/anvil/node_modules/@foundry-rs";
    const platform = readdirSync(scope).find((name) => name.startsWith("anvil-"));
    const anvil = spawn(`${scope}/${platform}/bin/anvil`, ["--host", "127.0.0.1", "--port", "0"]);
    process.on("exit", () => anvil.kill());
    const lines = createInterface(anvil.stdout);
    const listening = new Promise((found) =>
      lines.on("line", (line) => line.startsWith("Listening on") && found(line)),
    );
    const url = `http://${(await listening).split(" ").at(-1)}`;
    return {
      async request(request) {
        const body = JSON.stringify({ jsonrpc: "2.0", id: 1, ...request });
        const response = await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body });
        return (await response.json()).result;
      },
    };
  },
};

const client = await NODES[node]();
const rpc = (method, ...params) => client.request({ method, params });
const [from] = await rpc("eth_accounts");
const send = (to, data) => outcomeOf(rpc("eth_sendTransaction", { from, to, data, gas: "0x400000" }), { client });
const { contractAddress } = await send(undefined, bytecode);
const calldata = new Interface(["function spread(uint256, uint256)"]).encodeFunctionData("spread", [1, innerCalls]);
const { hash } = await send(contractAddress, calldata);

const SIDES = {
  async ours(outcome) {
    if ((await outcome.calls()).length !== Number(innerCalls) + 1) throw new Error("Calls are missing.");
  },
  callTracer: () => rpc("debug_traceTransaction", hash, { tracer: "callTracer" }),
  opcodes: () => rpc("debug_traceTransaction", hash, { disableStorage: true }),
};

const peakBefore = process.resourceUsage().maxRSS;
const micros = Object.fromEntries(sides.map((side) => [side, []]));
for (let round = 0; round < Number(times); round++) {
  for (const side of sides) {
    // An outcome is traced only once, so each read needs a new one.
    const outcome = await outcomeOf(hash, { client });
    const start = performance.now();
    await SIDES[side](outcome);
    micros[side].push((performance.now() - start) * 1000);
  }
}
console.log(JSON.stringify({ ...micros, megabytes: Math.round((process.resourceUsage().maxRSS - peakBefore) / 1024) }));
process.exit();
