// Hardhat and its plugins are those of the Hardhat 2 example.
const { createRequire } = require("node:module");

createRequire(require.resolve("../examples/hardhat2/package.json"))("@nomicfoundation/hardhat-chai-matchers");

module.exports = {};
