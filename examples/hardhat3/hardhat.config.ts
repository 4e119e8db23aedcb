import { createRequire } from "node:module";
import hardhatEthers from "@nomicfoundation/hardhat-ethers";
import hardhatChaiMatchers from "@nomicfoundation/hardhat-ethers-chai-matchers";
import hardhatMocha from "@nomicfoundation/hardhat-mocha";
import hardhatNodeTest from "@nomicfoundation/hardhat-node-test-runner";
import hardhatViem from "@nomicfoundation/hardhat-viem";
import ethMatchers from "eth-matchers/hardhat";
import { defineConfig } from "hardhat/config";

const require = createRequire(import.meta.url);

export default defineConfig({
  plugins: [hardhatEthers, hardhatChaiMatchers, hardhatMocha, hardhatViem, hardhatNodeTest, ethMatchers],
  // Takes the compiler from npm, so that nothing is downloaded. eth-matchers does not need this.
  solidity: { version: require("solc/package.json").version, path: require.resolve("solc/soljson.js") },
  paths: { tests: { mocha: "test/mocha", nodejs: "test/node" } },
});
