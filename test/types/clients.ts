// Only type-checked: sources and values from the real client libraries.
import "eth-matchers/chai/register";
import { expect } from "chai";
import { createOutcomeOf } from "eth-matchers";
import { Contract, type Indexed, Interface, type Result, Typed, type Wallet } from "ethers";
import type { BigNumber } from "ethers5";
import { type Abi, createPublicClient, getContract, http, parseAbi, parseEventLogs } from "viem";
import type { PrivateKeyAccount } from "viem/accounts";
import type { Contract as Web3Contract } from "web3";
import { abi } from "./market.js";
import { type Hex, some, typeOf } from "./same.js";

const on = expect(1).to;
const client = createPublicClient({ transport: http() });
const market = getContract({ address: "0x", abi, client });
const parsed = parseAbi([
  "struct Order { uint8 id; address maker; }",
  "event Placed(Order order, string indexed tag, uint)",
  "error Short(uint256 needs)",
]);

export function viem() {
  on.emitEvent(market, "Sold", { buyer: some<PrivateKeyAccount>(), id: (id) => typeOf(id).is<bigint>() });
  on.revertWith(market, "Short", [1, market]);
  on.emitEvent(parsed, "Placed", [{ maker: (maker) => typeOf(maker).is<Hex>() }, "sale", 1]);
  on.emitEvent(parsed, "Placed", { tag: (tag) => typeOf(tag).is<{ hash: Hex }>() });
  on.emitEvent(some<Abi>(), "Any", { any: 1 }).and.revertWith({ abi: some<Abi>() }, "Any", [1]);

  // @ts-expect-error a misspelt name
  on.emitEvent(market, "Sold", { prise: 1 });
  // @ts-expect-error a contract for an integer
  on.emitEvent(market, "Sold", { id: market });
  // @ts-expect-error a misspelt member
  on.emitEvent(parsed, "Placed", { order: { makr: "" } });
  // @ts-expect-error a bool for an integer
  on.revertWith(parsed, "Short", [true]);
}

export function ethersAndWeb3() {
  const contract = new Contract("", []);
  on.emitEvent(market, "Sold", { id: Typed.uint256(7), buyer: some<Wallet>(), price: some<BigNumber>() });
  on.emitEvent(market, "Sold", { buyer: contract }).and.revertWith(market, "Short", [1, some<Web3Contract<[]>>()]);
  on.emitEvent(market, "Sold", some<Result>());
  on.emitEvent(market, "Placed", { order: some<Result>(), others: some<Result>(), grid: Typed.from("uint8[2][]", []) });
  on.emitEvent(market, "Placed", { order: (order: Result) => order.toObject().id === 1n });
  on.emitEvent(market, "Tagged", { tag: some<Indexed>() });
  on.emitEvent(contract, "Any", { any: (value) => value > 0n }).and.revertWith(contract, "Any", [(value) => !value]);
  on.emitEvent({ address: "0x", abi: new Interface([]) }, "Any", [1]);
  on.emitEvent(some<Web3Contract<typeof abi>>(), "Sold", { id: 1 });
}

export async function outcomes() {
  const outcomeOf = createOutcomeOf({ client, labels: { market, abi, alice: some<Wallet>(), bob: "0x" } });
  const outcome = await outcomeOf(1, { labels: { parsed } });
  const [sold] = parseEventLogs({ abi, eventName: "Sold", logs: outcome.logs });
  typeOf(sold.args.price).is<bigint>();
  getContract({ address: outcome.event(market, "Sold").buyer, abi, client });
  typeOf(await outcome.tokenChange(market, market)).is<bigint>();
  typeOf(await outcome.tokenChange(market, { market, alice: some<Wallet>() })).is<{ market: bigint; alice: bigint }>();

  // @ts-expect-error a label is an account, a contract or an ABI
  createOutcomeOf({ labels: { amount: 1 } });
}
