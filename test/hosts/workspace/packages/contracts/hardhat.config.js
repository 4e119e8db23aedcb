require("@nomicfoundation/hardhat-chai-matchers");
require("eth-matchers/chai/register");

module.exports = {};
