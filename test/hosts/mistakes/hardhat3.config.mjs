import { createRequire } from "node:module";
import hardhatEthers from "@nomicfoundation/hardhat-ethers";
import hardhatChaiMatchers from "@nomicfoundation/hardhat-ethers-chai-matchers";
import hardhatMocha from "@nomicfoundation/hardhat-mocha";

const require = createRequire(import.meta.url);

export default {
  plugins: [hardhatEthers, hardhatChaiMatchers, hardhatMocha],
  solidity: { version: require("solc/package.json").version, path: require.resolve("solc/soljson.js") },
};
