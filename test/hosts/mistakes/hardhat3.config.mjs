import { createRequire } from "node:module";
import hardhatEthers from "@nomicfoundation/hardhat-ethers";
import hardhatChaiMatchers from "@nomicfoundation/hardhat-ethers-chai-matchers";
import hardhatMocha from "@nomicfoundation/hardhat-mocha";

const require = createRequire(import.meta.url);
const ours = process.env.WITH_ENTRY ? [(await import("eth-matchers/hardhat")).default] : [];

export default {
  plugins: [hardhatEthers, hardhatChaiMatchers, hardhatMocha, ...ours],
  solidity: { version: require("solc/package.json").version, path: require.resolve("solc/soljson.js") },
  test: { mocha: { parallel: Boolean(process.env.PARALLEL), jobs: 2 } },
};
