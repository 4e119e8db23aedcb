// Every reader of an outcome, with each client on each node.
import * as ethers from "ethers";
import { ethers as ethers5 } from "ethers5";
import * as viem from "viem";
import { Web3 } from "web3";
import { createOutcomeOf, ethAssert } from "../../src";
import { messageOf } from "../support/cases";
import { describeCalledCode } from "./balances/called-code";
import { CONTRACTS } from "./balances/contracts";
import { NODES } from "./chain/nodes";
import { useNode } from "./chain/use-node";

const { abi, bytecode } = CONTRACTS.Shop;

function throughEthers(library, signer, read) {
  return {
    client: signer,
    deploy: () => new library.ContractFactory(abi, bytecode, signer).deploy(),
    at(address) {
      const shop = new library.Contract(address, abi, signer);
      return {
        shop,
        write: (name, args, value) => shop[name](...args, { value }),
        read: (name, args) => read(shop, name)(...args),
      };
    },
  };
}

/** The Shop through each client, written as its users write it. */
const CLIENTS = {
  "ethers 6"({ url, id }, from) {
    const provider = new ethers.JsonRpcProvider(url, id, { staticNetwork: true, cacheTimeout: -1, batchMaxCount: 1 });
    return throughEthers(ethers, new ethers.JsonRpcSigner(provider, from), (shop, name) => shop[name].staticCall);
  },

  "ethers 5"({ url, id }, from) {
    const provider = new ethers5.providers.StaticJsonRpcProvider(url, id);
    provider.pollingInterval = 20;
    return throughEthers(ethers5, provider.getSigner(from), (shop, name) => shop.callStatic[name]);
  },

  viem({ url }, account) {
    const transport = viem.http(url, { retryCount: 0, timeout: 60_000 });
    const client = viem.createWalletClient({ account, transport }).extend(viem.publicActions);
    return {
      client,
      deploy: () => client.deployContract({ abi, bytecode, gas: 3_000_000n, chain: null }),
      at(address) {
        const shop = viem.getContract({ address, abi, client });
        return {
          shop,
          write: (name, args, value) => shop.write[name](args, { value, gas: 500_000n, chain: null }),
          read: async (name, args) => (await shop.simulate[name](args)).result,
        };
      },
    };
  },

  "web3.js 4"({ url }, from) {
    const client = new Web3(url);
    client.transactionPollingInterval = 20;
    return {
      client,
      deploy: () => new client.eth.Contract(abi).deploy({ data: bytecode }).send({ from, gas: "3000000" }),
      at(address) {
        const shop = new client.eth.Contract(abi, address);
        return {
          shop,
          write: (name, args, value = 0n) =>
            shop.methods[name](...args).send({ from, gas: "500000", value: `${value}` }),
          read: (name, args) => shop.methods[name](...args).call({ from }),
        };
      },
    };
  },
};

describe.each(NODES)("%s", (node) => {
  const chain = useNode(node);

  test.each(Object.keys(CLIENTS))("%s", async (library) => {
    const [alice, bob] = chain.accounts.map((account) => ethers.getAddress(account));
    const { client, deploy, at } = CLIENTS[library](chain, alice);
    const nonce = Number(await chain.rpc("eth_getTransactionCount", alice, "latest"));
    const deployed = await createOutcomeOf({ client })(deploy());
    const address = ethers.getCreateAddress({ from: alice, nonce });
    expect(deployed.contractAddress).toBe(address);

    const { shop, write, read } = at(address);
    const outcomeOf = createOutcomeOf({ client, labels: { alice, bob, shop } });
    const minted = await outcomeOf(write("mint", [bob, 7n, 5n]));
    const block = await chain.rpc("eth_getBlockByNumber", "latest", false);
    await chain.rpc("evm_increaseTime", 100);
    await chain.rpc("evm_mine");
    expect([minted.blockNumber, await minted.timestamp()]).toEqual([BigInt(block.number), BigInt(block.timestamp)]);
    expect([minted.contractAddress, minted.value, minted.error]).toEqual([undefined, undefined, undefined]);
    expect(Object.keys(minted)).toEqual(["status", "hash", "gasUsed", "fee", "logs"]);

    const logged = [
      { to: bob, id: 7n, value: 5n },
      { to: bob, id: 8n, value: 1n },
    ];
    expect(minted.events(shop, "Minted")).toEqual(logged);
    expect(minted.event(shop, "Minted", { id: 8 })).toEqual(logged[1]);
    expect(() => minted.event(shop, "Minted")).toThrow(/^Cannot read event: .* 2 times/);
    expect(() => minted.event(shop, "Launched")).toThrow("did not emit Launched");
    expect((await outcomeOf(write("order", ["rush", [1n, 2n]]))).event(shop, "Ordered")).toEqual({
      note: { hash: ethers.id("rush") },
      order: { buyer: alice, ids: [1n, 2n] },
      code: "0xabcd",
    });

    expect(await minted.tokenChange(shop, bob, { id: 8 })).toBe(1n);
    const shares = await minted.tokenChange(shop, { alice, bob }, { id: 7 });
    expect(shares).toEqual({ alice: 0n, bob: 5n });
    expect(messageOf(() => ethAssert.ethEqual(shares, { alice: 0, bob: 6 }))).toContain(
      `The member 'bob' is the change of ${bob} (bob) in id 7 of token ${address} (shop).`,
    );
    const paid = await outcomeOf(write("pay", [bob], 20n));
    expect(await paid.etherChange({ alice, bob, shop })).toEqual({ alice: -18n, bob: 11n, shop: 4n });

    const returning = read("mint", [bob, 7n, 5n]);
    const returned = await outcomeOf(returning);
    expect(returned.value).toBe(await returning);
    await expect(returned.timestamp()).rejects.toThrow("Cannot read timestamp: nothing was mined");

    const error = await read("mint", [bob, 0n, 5n]).catch((thrown) => thrown);
    const failed = await outcomeOf(Promise.reject(error));
    expect(failed.error).toBe(error);
    expect(() => failed.events(shop, "Minted")).toThrow("It reverted with SoldOut(id: 0).");
    await expect(failed.etherChange(bob)).rejects.toThrow("It reverted with SoldOut(id: 0).");
  });

  describeCalledCode(node, chain);
});
