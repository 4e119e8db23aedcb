import { createRequire } from "node:module";
import toolbox from "@nomicfoundation/hardhat-toolbox-viem";
import ethMatchers from "eth-matchers/hardhat";
import { defineConfig } from "hardhat/config";

const require = createRequire(import.meta.url);

export default defineConfig({
  plugins: [toolbox, ethMatchers],
  // Takes the compiler from npm, so that nothing is downloaded. eth-matchers does not need this.
  solidity: { version: require("solc/package.json").version, path: require.resolve("solc/soljson.js") },
});
