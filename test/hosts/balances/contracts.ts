// The contracts of Tokens.sol, compiled once.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import solc from "solc";

const input = {
  language: "Solidity",
  sources: { source: { content: readFileSync(join(__dirname, "Tokens.sol"), "utf8") } },
  // Ganache knows no later EVM version.
  settings: { evmVersion: "shanghai", outputSelection: { "*": { "*": ["abi", "evm.bytecode.object"] } } },
};
const { contracts, errors } = JSON.parse(solc.compile(JSON.stringify(input)));
if (!contracts) throw new Error(errors[0].formattedMessage);

export const CONTRACTS = Object.fromEntries(
  Object.entries(contracts.source).map(([name, { abi, evm }]) => [name, { abi, bytecode: `0x${evm.bytecode.object}` }]),
);
