// A node for a group of tests, with a fresh Bank for each.
import { Interface } from "ethers";
import { ethAssert } from "../../../src";
import { messageOf } from "../../support/cases";
import { abi, bytecode, CLIENTS } from "./clients";
import { startNode } from "./nodes";

export const bank = new Interface(abi);
export const GAS = 200_000;

export function useNode(name) {
  const chain = {};
  beforeAll(async () => {
    Object.assign(chain, await startNode(name));
    chain.accounts = await chain.rpc("eth_accounts");
    chain.id = Number(await chain.rpc("eth_chainId"));
    chain.provider = { request: ({ method, params }) => chain.rpc(method, ...params) };
    chain.send = (from, to, data, more) =>
      chain.rpc("eth_sendTransaction", { from, to, data, gas: "0x2dc6c0", ...more });
    chain.receipt = async (hash) => (await chain.rpc("eth_getTransactionReceipt", hash)) ?? chain.receipt(hash);
    chain.connect = (client, address = chain.bank, from = chain.accounts[0]) =>
      CLIENTS[client](chain.url, address, from, chain.id);

    /** Mines what `send` sends in one block. */
    chain.inOneBlock = async (send) => {
      const isGanache = name === "Ganache";
      await (isGanache ? chain.rpc("miner_stop") : chain.rpc("evm_setAutomine", false));
      try {
        const sent = await send();
        await chain.rpc("evm_mine");
        return sent;
      } finally {
        await (isGanache ? chain.rpc("miner_start") : chain.rpc("evm_setAutomine", true));
      }
    };
  });
  beforeEach(async () => {
    const hash = await chain.send(chain.accounts[0], undefined, bytecode + bank.encodeDeploy([false]).slice(2));
    chain.bank = (await chain.receipt(hash)).contractAddress;
  });
  afterAll(() => chain.stop?.());
  return chain;
}

/** The line of a failed assertion that names the cause. */
export const causeOf = (name, ...args) => messageOf(() => ethAssert[name](...args)).split("\n")[1];
