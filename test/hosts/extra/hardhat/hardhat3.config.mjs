// IMPORTS lists our entries in the order in which they load. Hardhat adds its own matchers at the first connection.
import { createRequire } from "node:module";
import hardhatChaiMatchers from "@nomicfoundation/hardhat-ethers-chai-matchers";
import hardhatMocha from "@nomicfoundation/hardhat-mocha";

for (const name of process.env.IMPORTS.split(" ").filter(Boolean)) await import(name);

const require = createRequire(import.meta.url);

export default {
  plugins: [hardhatChaiMatchers, hardhatMocha],
  solidity: { version: require("solc/package.json").version, path: require.resolve("solc/soljson.js") },
  paths: { sources: "extra/contracts" },
  test: { mocha: { parallel: Boolean(process.env.PARALLEL), jobs: 2 } },
};
