const { expect, version } = require("chai");

// Hardhat's own properPrivateKey passes this key.
it(`checks a zero key in Chai ${version}`, () => expect(`0x${"00".repeat(32)}`).to.be.properPrivateKey);
