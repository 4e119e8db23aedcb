// PLUGINS lists the plugins in their order. NODE_URL is that of a `hardhat node`.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const plugins = [];
for (const name of process.env.PLUGINS.split(" ")) plugins.push((await import(name)).default);

export default {
  plugins,
  solidity: { version: require("solc/package.json").version, path: require.resolve("solc/soljson.js") },
  paths: { sources: ["contracts", "extra/contracts"] },
  networks: {
    lenient: { type: "edr-simulated", throwOnTransactionFailures: false, gas: 10_000_000 },
    op: { type: "edr-simulated", chainType: "op" },
    http: { type: "http", url: process.env.NODE_URL ?? "http://127.0.0.1:1" },
  },
};
