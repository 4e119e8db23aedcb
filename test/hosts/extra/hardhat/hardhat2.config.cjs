// IMPORTS lists the plugins in the order in which they load.
for (const name of process.env.IMPORTS.split(" ")) require(name);

const { TASK_COMPILE_SOLIDITY_GET_SOLC_BUILD } = require("hardhat/builtin-tasks/task-names");
const { subtask } = require("hardhat/config");
const { version } = require("solc/package.json");

subtask(TASK_COMPILE_SOLIDITY_GET_SOLC_BUILD, async () => ({
  compilerPath: require.resolve("solc/soljson.js"),
  isSolcJs: true,
  version,
  longVersion: version,
}));

module.exports = { solidity: version, mocha: { parallel: Boolean(process.env.PARALLEL), jobs: 2 } };
