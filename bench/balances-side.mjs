// Prints the µs of each matcher, as JSON. Usage: balances-side.mjs ours|theirs 2|3 compiledToken matcher...
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { prepare } from "./transactions.cjs";

const [side, major, compiledToken, ...matchers] = process.argv.slice(2);
const COUNT = 500;
const example = resolve(`examples/hardhat${major}`);
const peer = createRequire(resolve(example, "package.json"));
const fromExample = (name) => import(pathToFileURL(peer.resolve(name)));

async function prepareHardhat3() {
  // Our entry looks for Chai from the working folder.
  process.chdir(example);
  const plugins = [(await fromExample("@nomicfoundation/hardhat-ethers-chai-matchers")).default];
  if (side === "ours") plugins.push((await import("eth-matchers/hardhat")).default);
  const { createHardhatRuntimeEnvironment } = await fromExample("hardhat/hre");
  const { ethers } = await (await createHardhatRuntimeEnvironment({ plugins }, {}, example)).network.create();
  const { abi, bytecode } = JSON.parse(compiledToken);
  const token = await new ethers.ContractFactory(abi, bytecode, (await ethers.getSigners())[0]).deploy();
  return { expect: (await fromExample("chai")).expect, token, firstArguments: [ethers] };
}

const {
  expect,
  token,
  firstArguments = [],
} = await (major === "2" ? prepare(peer, side, compiledToken) : prepareHardhat3());
const accounts = Array.from({ length: COUNT }, (_, index) => `0x${(0x100000 + index).toString(16).padStart(40, "0")}`);
const airdrop = (to) => token.airdrop(to, { value: to.length });
// One transaction cannot have the gas to pay 500 new accounts.
await airdrop(accounts.slice(0, COUNT / 2));
await airdrop(accounts.slice(COUNT / 2));

// The first pass warms the code up.
const times = {};
for (const matcher of [...matchers, ...matchers]) {
  const asset = matcher === "changeTokenBalances" ? [token] : [];
  const start = performance.now();
  await expect(airdrop(accounts)).to[matcher](...firstArguments, ...asset, accounts, Array(COUNT).fill(1));
  times[matcher] = (performance.now() - start) * 1000;
}
console.log(JSON.stringify(times));
