require("@nomicfoundation/hardhat-ethers");
const { TASK_COMPILE_SOLIDITY_GET_SOLC_BUILD } = require("hardhat/builtin-tasks/task-names");
const { subtask } = require("hardhat/config");

// Jest and Vitest have no use for Hardhat's Chai matchers.
if (!process.env.ANVIL_URL) require("@nomicfoundation/hardhat-chai-matchers");
if (process.env.WITH_ENTRY) require("eth-matchers/hardhat");

const { version } = require("solc/package.json");

subtask(TASK_COMPILE_SOLIDITY_GET_SOLC_BUILD, async () => ({
  compilerPath: require.resolve("solc/soljson.js"),
  isSolcJs: true,
  version,
  longVersion: version,
}));

module.exports = { solidity: version };
