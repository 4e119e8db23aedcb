// Runs in Jest and in Vitest, with their globals: on Hardhat 2 in this process, and on the Anvil at ANVIL_URL.
const ethers = require("ethers");
const viem = require("viem");
const { withEthers, withViem } = require("./clients.cjs");
const { declareMistakes, inJestStyle } = require("./mistakes.cjs");

const { ANVIL_URL } = process.env;
const check = inJestStyle(expect);
const hardhat = require("hardhat");
const anvil = new ethers.JsonRpcProvider(ANVIL_URL, 31337, {
  staticNetwork: true,
  cacheTimeout: -1,
  batchMaxCount: 1,
  pollingInterval: 20,
});

declareMistakes(it, "Hardhat 2, ethers", "ours", async () => ({
  check,
  ...(await withEthers(hardhat.ethers.provider)),
}));
declareMistakes(it, "Hardhat 2, viem", "ours", async () => ({ check, ...(await withViem(hardhat.network.provider)) }));
declareMistakes(it, "Anvil, ethers", "ours", async () => ({ check, ...(await withEthers(anvil)) }));
declareMistakes(it, "Anvil, viem", "ours", async () => ({ check, ...(await withViem(viem.http(ANVIL_URL)({}))) }));
afterAll(() => anvil.destroy());
