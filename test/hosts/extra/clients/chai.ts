// Only type-checked, by types.host.ts, which adds the ABI and what TypeChain generates from it.
import "eth-matchers/chai/register";
import { anyUint, anyValue } from "@nomicfoundation/hardhat-ethers-chai-matchers/withArgs";
import { expect } from "chai";
import { outcomeOf } from "eth-matchers";
import { network } from "hardhat";
import { getContract, type PublicClient, parseEventLogs } from "viem";
import type { Market } from "./generated/index.js";
import { abi } from "./market.js";

export async function viemContract(client: PublicClient): Promise<bigint> {
  const market = getContract({ address: "0x", abi, client });
  const sale = await outcomeOf(1, { client });
  expect(sale).to.emitEvent(market, "Sold", { id: 7, price: (price) => price > 0n });
  // @ts-expect-error a misspelt name
  expect(sale).to.emitEvent(market, "Sold", { prise: 1 });
  // @ts-expect-error a bool for an integer
  expect(sale).to.revertWith(market, "Short", { needs: true });
  return parseEventLogs({ abi, eventName: "Sold", logs: sale.logs })[0].args.price;
}

export async function typeChainContract(market: Market): Promise<bigint> {
  const sale = await outcomeOf(1);
  expect(sale).to.emitEvent(market, "Sold", [7, market, (price) => price > 0n]);
  // @ts-expect-error swapped
  expect(sale).to.emitEvent(market, "Sold", [market, 7, 1]);
  // @ts-expect-error too few
  expect(sale).to.emitEvents([[market, "Sold", [7]]]);
  // @ts-expect-error a buyer is no bigint
  sale.event(market, "Sold").buyer satisfies bigint;
  return sale.event(market, "Sold").price;
}

export async function hardhatViemContract(): Promise<bigint> {
  const { viem } = await network.create();
  const [wallet] = await viem.getWalletClients();
  const exchange = await viem.deployContract("Exchange");
  const placed = await outcomeOf(exchange.write.place([7n]));
  expect(placed).to.emitEvent(exchange, "Placed", { owner: wallet, id: (id) => id > 0n });
  expect(placed).to.emitEvent(exchange, "Placed", [anyValue, anyUint]);
  // @ts-expect-error a misspelt name
  expect(placed).to.emitEvent(exchange, "Placed", { ownr: wallet });
  // @ts-expect-error an account for an integer
  expect(placed).to.revertWith(exchange, "TooSmall", { sent: wallet });
  return placed.event(exchange, "Placed").id;
}
