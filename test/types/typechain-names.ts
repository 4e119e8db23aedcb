// Only type-checked: a project that lets the package read the names in TypeChain's events, as docs/types.md shows.
import "eth-matchers/chai/register";
import { expect } from "chai";
import { outcomeOf } from "eth-matchers";
import type { TypedContractEvent } from "./generated/common.js";
import type { Market } from "./generated/index.js";
import { some, typeOf } from "./same.js";

declare global {
  namespace EthMatchers {
    interface TypeChain<Event> {
      output: Event extends TypedContractEvent<infer _In, infer _Out, infer Named> ? Named : never;
    }
  }
}

export async function names() {
  const market = some<Market>();
  const outcome = await outcomeOf(1);
  type Order = { id: bigint; maker: string; fee: { rate: bigint; values: bigint[] } };
  typeOf(outcome.event(market, "Sold")).is<{ id: bigint; buyer: string; price: bigint }>();
  typeOf(outcome.event(market, "Placed")).is<{ order: Order; others: Order[]; grid: bigint[][] }>();
  typeOf(outcome.events(market, "Ping(bool)")).is<{ ok: boolean }[]>();
  typeOf(outcome.event(market, "Unnamed")[0]).is<string>();
  expect(outcome).to.emitEvent(market, "Sold", { price: (price) => typeOf(price).is<bigint>() });

  // @ts-expect-error a misspelt name
  expect(outcome).to.emitEvent(market, "Sold", { prise: 1 });
  // @ts-expect-error a bool for an integer
  expect(outcome).to.emitEvent(market, "Sold", { price: true });
}
