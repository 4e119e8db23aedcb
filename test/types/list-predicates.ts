// Only type-checked: predicates in `emitEvents`. TypeScript 5.0 gives their parameters the type `any`.
import "eth-matchers/chai/register";
import { expect } from "chai";
import { abi, market } from "./market.js";
import { type Hex, some, typeOf } from "./same.js";

expect(1).to.emitEvents([
  [market, "Paused"],
  [market, "Sold", { id: (id) => typeOf(id).is<bigint>(), buyer: market }],
  [abi, "Noted", [(note) => typeOf(note).is<string>(), "0x", true]],
  [market, "Placed", { order: (order) => typeOf(order.id).is<bigint>() }],
  [market, "Tagged", { order: (order) => typeOf(order).is<{ hash: Hex }>() }],
  [market, "Ping(bool)", { ok: some<unknown>() }],
  [some<object>(), "Any", { any: 1 }],
]);
