import { readFileSync } from "node:fs";
import { outcomeOf } from "eth-matchers";
import solc from "solc";
import { createWalletClient, getContract, type Hex, http, parseAbi, publicActions } from "viem";
import { foundry } from "viem/chains";
import { expect, inject } from "vitest";

export const abi = parseAbi([
  "function list(uint256 id, uint256 price)",
  "function buy(uint256 id) payable",
  "event Listed(uint256 indexed id, uint256 price)",
  "event Delisted(uint256 indexed id)",
  "event Sold(uint256 indexed id, address indexed buyer, uint256 price)",
  "error NotForSale(uint256 id)",
]);

const input = {
  language: "Solidity",
  sources: { "Market.sol": { content: readFileSync("contracts/Market.sol", "utf8") } },
  settings: { outputSelection: { "*": { Market: ["evm.bytecode.object"] } } },
};
const { Market } = JSON.parse(solc.compile(JSON.stringify(input))).contracts["Market.sol"];

export const client = createWalletClient({
  chain: foundry,
  transport: http(inject("nodeUrl")),
  pollingInterval: 20,
}).extend(publicActions);
export const [alice, bob] = await client.getAddresses();

export async function deployMarket() {
  const hash = await client.deployContract({ abi, bytecode: `0x${Market.evm.bytecode.object}`, account: alice });
  const deployment = await outcomeOf(hash, { client });
  expect(deployment).toSucceed();
  return getContract({ address: deployment.contractAddress as Hex, abi, client });
}
