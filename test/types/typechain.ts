// Only type-checked: a contract that TypeChain generates from `market.ts` when the test runs.
import "eth-matchers/chai/register";
import { expect } from "chai";
import { outcomeOf } from "eth-matchers";
import type { Result, Wallet } from "ethers";
import { type Market, Market__factory } from "./generated/index.js";
import { type Hex, some, typeOf } from "./same.js";

const on = expect(1).to;
const market = some<Market>();
const alice = some<Wallet>();

export function byPosition() {
  on.emitEvent(market, "Sold", [7, alice, "1 ether"]).and.emitEvent(market, "Noted", [/paid/, "0x", true]);
  on.emitEvent(market, "Sold", [(id) => typeOf(id).is<bigint>(), (buyer) => typeOf(buyer).is<string>(), 1]);
  on.emitEvent(market, "Placed", [{ fee: { values: [1] } }, [[1, alice, [1, []]]], [[1, 2]]]);
  on.emitEvent(market, "Placed", [(order) => typeOf(order.fee.rate).is<bigint>(), some<Result>(), []]);
  on.emitEvent(market, "Placed", [some<Market.OrderStruct>(), some<Market.OrderStructOutput[]>(), []]);
  on.emitEvent(market, "Tagged", [{ hash: "0x" }, { hash: "0x" }, (order: { hash: string }) => order.hash !== ""]);
  on.emitEvent(market, "Ping(bool)", [true]).and.emitEvent(market, "Paused", []);
  on.emitEvent(market, "Sold(uint id, address, int128)", [7, alice, 1]);
  on.emitEvents([[market, "Sold", [7, market, 1]]]);

  // @ts-expect-error a misspelt event
  on.emitEvent(market, "Slod");
  // @ts-expect-error too few
  on.emitEvent(market, "Sold", [7, alice]);
  // @ts-expect-error swapped
  on.emitEvent(market, "Sold", [alice, 7, 1]);
  // @ts-expect-error the other overload's type
  on.emitEvent(market, "Ping(bool)", [1]);
  // @ts-expect-error a misspelt member
  on.emitEvent(market, "Placed", [{ fee: { rat: 1 } }, [], []]);
  // @ts-expect-error a bool for an integer
  on.emitEvents([[market, "Sold", [true, alice, 1]]]);
}

export function byName() {
  on.emitEvent(market, "Sold", { id: 7, price: (price) => price > 0n }).and.emitEvent(market, "Sold", some<object>());
  on.emitEvent(market, "Batch", { at: 1, values: [1], length: 1 });
  on.emitEvent(market, "Placed", { order: { fee: { values: [1] } }, grid: [[1, 2]] });
  on.emitEvent(market, "Tagged", { tag: { hash: "0x" }, order: some<Market.OrderStruct>() });
  // TypeChain's contracts have no types for errors.
  on.revertWith(market, "Any", { any: 1 });
}

export async function factoryAbi() {
  const source = { address: await market.getAddress(), abi: Market__factory.abi };
  const outcome = await outcomeOf(1);
  typeOf(outcome.event(source, "Sold")).is<{ id: bigint; buyer: Hex; price: bigint }>();
  // @ts-expect-error a misspelt name
  on.revertWith(source, "Short", { need: 1 });
}
