// The same steps through each client, written as its users write them. A gas limit makes a failing write get mined.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as ethers from "ethers";
import { ethers as ethers5 } from "ethers5";
import solc from "solc";
import * as viem from "viem";
import { Web3 } from "web3";

export function compile(path, name) {
  const input = {
    language: "Solidity",
    sources: { source: { content: readFileSync(path, "utf8") } },
    // Ganache knows no later one.
    settings: { evmVersion: "shanghai", outputSelection: { "*": { [name]: ["abi", "evm.bytecode.object"] } } },
  };
  const { abi, evm } = JSON.parse(solc.compile(JSON.stringify(input))).contracts.source[name];
  return { abi, bytecode: `0x${evm.bytecode.object}` };
}

const BANK = compile(join(__dirname, "Bank.sol"), "Bank");
export const { abi, bytecode } = BANK;

export const CLIENTS = {
  "ethers 6"(url, address, from, chainId, abi = BANK.abi) {
    const provider = new ethers.JsonRpcProvider(url, chainId, {
      staticNetwork: true,
      cacheTimeout: -1,
      batchMaxCount: 1,
      pollingInterval: 20,
    });
    const signer = new ethers.JsonRpcSigner(provider, from);
    const contract = new ethers.Contract(address, abi, signer);
    return {
      contract,
      client: contract,
      write: (name, args, { gas, value, nonce } = {}) => contract[name](...args, { gasLimit: gas, value, nonce }),
      call: (name, args, { gas } = {}) => contract[name].staticCall(...args, { gasLimit: gas }),
      estimate: (name, args) => contract[name].estimateGas(...args),
      deploy: (refuse, gas) => new ethers.ContractFactory(abi, bytecode, signer).deploy(refuse, { gasLimit: gas }),
      receiptOf: async (response) => (await response).wait(),
    };
  },

  "ethers 5"(url, address, from, chainId, abi = BANK.abi) {
    const provider = new ethers5.providers.StaticJsonRpcProvider(url, chainId);
    provider.pollingInterval = 20;
    const signer = provider.getSigner(from);
    const contract = new ethers5.Contract(address, abi, signer);
    return {
      contract,
      client: signer,
      write: (name, args, { gas, value, nonce } = {}) => contract[name](...args, { gasLimit: gas, value, nonce }),
      call: (name, args, { gas } = {}) => contract.callStatic[name](...args, { gasLimit: gas }),
      estimate: (name, args) => contract.estimateGas[name](...args),
      deploy: (refuse, gas) => new ethers5.ContractFactory(abi, bytecode, signer).deploy(refuse, { gasLimit: gas }),
      receiptOf: async (response) => (await response).wait(),
    };
  },

  viem(url, address, account, _chainId, abi = BANK.abi) {
    const transport = viem.http(url, { retryCount: 0, timeout: 60_000 });
    const client = viem.createWalletClient({ account, transport, pollingInterval: 20 }).extend(viem.publicActions);
    const contract = viem.getContract({ address, abi, client });
    return {
      contract,
      client,
      write: (name, args, options = {}) => contract.write[name](args, { chain: null, ...options }),
      call: async (name, args, options = {}) => (await contract.simulate[name](args, options)).result,
      estimate: (name, args) => contract.estimateGas[name](args),
      deploy: (refuse, gas) => client.deployContract({ abi, bytecode, args: [refuse], gas, chain: null }),
      receiptOf: async (hash) => client.waitForTransactionReceipt({ hash: await hash }),
    };
  },

  "web3.js 4"(url, address, from, _chainId, abi = BANK.abi) {
    const web3 = new Web3(url);
    web3.transactionPollingInterval = 20;
    const contract = new web3.eth.Contract(abi, address);
    const options = (more = {}) =>
      Object.fromEntries(
        Object.entries({ from, ...more }).flatMap(([key, value]) => (value === undefined ? [] : [[key, `${value}`]])),
      );
    return {
      contract,
      client: web3,
      write: (name, args, more) => contract.methods[name](...args).send(options(more)),
      call: (name, args, more) => contract.methods[name](...args).call(options(more)),
      estimate: (name, args) => contract.methods[name](...args).estimateGas(options()),
      deploy: (refuse, gas) =>
        new web3.eth.Contract(abi).deploy({ data: bytecode, arguments: [refuse] }).send(options({ gas })),
      receiptOf: (sending) => sending,
    };
  },
};
