// Only type-checked: the names and arguments of `includeCall`.
import "eth-matchers/chai/register";
import { expect } from "chai";
import { type Call, ethAssert, ethMatch, type Source } from "eth-matchers";
import type { BaseContract, Contract, Wallet } from "ethers";
import type { Market } from "./generated/index.js";
import { market } from "./market.js";
import { some, typeOf } from "./same.js";

const calls = some<Call[]>();
const on = expect(calls).to;
const alice = some<Wallet>();
const LINES = ["function pull(address owner, uint256 amount) view returns (bool ok)", "event Pulled()"] as const;

export function fromAnAbi() {
  on.includeCall(market, "buy", [], { count: 1, from: alice, value: "1 ether" });
  on.includeCall(market, "place", { order: { maker: alice }, price: (price) => typeOf(price).is<bigint>() });
  on.includeCall(LINES, "pull", [alice, 1]).and.includeCall(LINES, "pull(address,uint256)", { amount: 1 });
  ethAssert.includeCall(calls, market, "buy");
  on.ethEqual(ethMatch.includeCall(market, "place", { price: 1 }));

  // @ts-expect-error an event is no function
  on.includeCall(market, "Sold");
  // @ts-expect-error swapped
  on.includeCall(LINES, "pull", [1, alice]);
  // @ts-expect-error a misspelt option
  on.includeCall(market, "buy", [], { form: alice });
}

export function fromTypeChain(typed: Market) {
  on.includeCall(typed, "buy", []).and.includeCall(typed, "place", { price: 1 });
  on.includeCall(typed, "place", [{ maker: alice }, (price) => typeOf(price).is<bigint>()]);

  // @ts-expect-error a misspelt function
  on.includeCall(typed, "plcae");
  // @ts-expect-error too few
  on.includeCall(typed, "place", [{}]);
  // @ts-expect-error a bool for an integer
  on.includeCall(typed, "place", [{}, true]);
  // @ts-expect-error a misspelt member
  on.includeCall(typed, "place", [{ makr: alice }, 1]);
}

export function untyped(contract: Contract, base: BaseContract, source: Source) {
  on.includeCall(contract, "any", [1]).and.includeCall(base, "any", { any: 1 }).and.includeCall(source, "any");
}
