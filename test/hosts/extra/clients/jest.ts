// Only type-checked, by types.host.ts, which adds the ABI and what TypeChain generates from it.
import "eth-matchers/jest/register";
import { outcomeOf } from "eth-matchers";
import { getContract, type PublicClient, parseEventLogs } from "viem";
import type { Market } from "./generated/index.js";
import { abi } from "./market.js";

export async function viemContract(client: PublicClient): Promise<bigint> {
  const market = getContract({ address: "0x", abi, client });
  const sale = await outcomeOf(1, { client });
  expect(sale).toEmitEvent(market, "Sold", { id: 7, price: (price) => price > 0n });
  // @ts-expect-error a misspelt name
  expect(sale).toEmitEvent(market, "Sold", { prise: 1 });
  // @ts-expect-error a bool for an integer
  expect(sale).toRevertWith(market, "Short", { needs: true });
  return parseEventLogs({ abi, eventName: "Sold", logs: sale.logs })[0].args.price;
}

export async function typeChainContract(market: Market): Promise<bigint> {
  const sale = await outcomeOf(1);
  expect(sale).toEmitEvent(market, "Sold", [7, market, (price) => price > 0n]);
  // @ts-expect-error swapped
  expect(sale).toEmitEvent(market, "Sold", [market, 7, 1]);
  // @ts-expect-error too few
  expect(sale).toEmitEvents([[market, "Sold", [7]]]);
  // @ts-expect-error a buyer is no bigint
  sale.event(market, "Sold").buyer satisfies bigint;
  return sale.event(market, "Sold").price;
}
