const { createOutcomeOf } = require("eth-matchers");
const { Contract, parseEther, Wallet } = require("ethers");

// The first account of Hardhat's and Anvil's public test phrase, and the first contract that it deploys.
const wallet = Wallet.fromPhrase("test test test test test test test test test test test junk");
const token = new Contract("0x5FbDB2315678afecb367f032d93F642f64180aa3", [
  "function transfer(address to, uint256 amount)",
  "event Transfer(address indexed from, address indexed to, uint256 value)",
  "error InsufficientBalance(uint256 has, uint256 needs)",
]);
const coder = token.interface;

exports.wallet = wallet;
exports.token = token;
exports.outcomeOf = createOutcomeOf({ labels: { alice: wallet, token } });
exports.transfer = (ether) => coder.encodeFunctionData("transfer", [wallet.address, parseEther(ether)]);

// The demo starts no node, so these two give a receipt and an error as a node would. examples/anvil uses a real node.
exports.mined = async (value) => ({
  status: 1,
  logs: [{ address: token.target, ...coder.encodeEventLog("Transfer", [token.target, wallet.address, value]) }],
});
exports.refused = async (has, needs) => {
  const data = coder.encodeErrorResult("InsufficientBalance", [has, needs]);
  throw Object.assign(new Error("execution reverted"), { code: 3, data });
};
