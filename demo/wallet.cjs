const { Interface, parseEther, Wallet } = require("ethers");

// The first account of Hardhat's and Anvil's public test phrase.
const wallet = Wallet.fromPhrase("test test test test test test test test test test test junk");
const token = new Interface(["function transfer(address to, uint256 amount)"]);

exports.wallet = wallet;
exports.transfer = (ether) => token.encodeFunctionData("transfer", [wallet.address, parseEther(ether)]);
