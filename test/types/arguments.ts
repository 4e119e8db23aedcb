// Only type-checked: the arguments of an `as const` ABI.
import "eth-matchers/chai/register";
import { expect } from "chai";
import { ethAssert, ethMatch, outcomeOf } from "eth-matchers";
import { abi, market } from "./market.js";
import { type Hex, some, typeOf } from "./same.js";

const on = expect(1).to;
const alice = { address: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8" };
const order = { id: 1, maker: alice, fee: { rate: 1, values: [1n] } };

export function values() {
  on.emitEvent(market, "Sold", { id: 7, buyer: alice, price: "1 ether" });
  on.emitEvent(abi, "Sold", [7n, alice.address, -1]);
  on.emitEvent(market, "Sold", { buyer: market, id: { _hex: "0x07" } });
  on.emitEvent(market, "Sold", { id: ethMatch.weiEqual(7, { within: "1%" }), buyer: ethMatch.not.properAddress });
  on.emitEvent(market, "Sold", [{ asymmetricMatch: () => true }, ethMatch.properAddress(), () => true]);
  on.emitEvent(market, "Noted", { note: /^paid/, data: Uint8Array.of(1), open: true });
  on.emitEvent(market, "Sold", {}, { count: 2 }).and.emitEvent(market, "Sold", undefined, { count: 0 });
  on.emitEvent(market, "Paused", []).and.emitEvent(market, "Paused", {});
  on.emitEvent(market, "Unnamed", [alice, 1]).and.emitEvent(market, "Unnamed", { amount: 1 });
  on.emitEvent(market, "Batch", { at: 1, values: [1], length: 1 }).and.emitEvent(market, "Batch", [1, [], 1]);
  on.revertWith(market, "Short", { needs: 5 }).and.revertWith(market, "Short", [5, alice]);

  // @ts-expect-error a misspelt name
  on.emitEvent(market, "Sold", { prise: 1 });
  // @ts-expect-error a misspelt name beside a right one
  on.emitEvent(market, "Sold", { id: 7, prise: 1 });
  // @ts-expect-error a misspelt name beside a predicate
  on.emitEvent(market, "Sold", { id: (id) => id > 0n, prise: 1 });
  // @ts-expect-error another event's argument
  on.emitEvent(market, "Sold", { note: "" });
  // @ts-expect-error an array's member is no argument
  on.emitEvent(market, "Sold", { values: 1 });
  // @ts-expect-error a bool for an integer
  on.emitEvent(market, "Sold", { id: true });
  // @ts-expect-error a bool for an integer, beside a predicate
  on.emitEvent(market, "Sold", { id: true, price: (price) => price > 0n });
  // @ts-expect-error an account for an integer
  on.emitEvent(market, "Sold", { id: alice });
  // @ts-expect-error an integer for an address
  on.emitEvent(market, "Sold", { buyer: 1n });
  // @ts-expect-error a missing await
  on.emitEvent(market, "Sold", { id: Promise.resolve(7n) });
  // @ts-expect-error null is no value
  on.emitEvent(market, "Sold", { buyer: null });
  // @ts-expect-error a RegExp is only for a string
  on.emitEvent(market, "Sold", { id: /7/ });
  // @ts-expect-error a string for a bool
  on.emitEvent(market, "Noted", { open: "true" });
  // @ts-expect-error an integer for a string
  on.emitEvent(market, "Noted", { note: 1 });
  // @ts-expect-error an integer for bytes
  on.emitEvent(market, "Noted", { data: 1 });
  // @ts-expect-error too few
  on.emitEvent(market, "Sold", [7, alice]);
  // @ts-expect-error too many
  on.emitEvent(market, "Sold", [7, alice, 1, 1]);
  // @ts-expect-error swapped
  on.emitEvent(market, "Sold", [alice, 7, 1]);
  // @ts-expect-error a wrong array must not pass for arguments called at, values and length
  on.emitEvent(market, "Batch", [true]);
  // @ts-expect-error the event has no arguments
  on.emitEvent(market, "Paused", { id: 1 });
  // @ts-expect-error the options come after the arguments
  on.emitEvent(market, "Sold", { count: 1 });
  // @ts-expect-error a bare value
  on.emitEvent(market, "Sold", 7);
  // @ts-expect-error a bare predicate
  on.emitEvent(market, "Sold", () => true);
  // @ts-expect-error a misspelt name
  on.revertWith(market, "Short", { need: 5 });
  // @ts-expect-error an integer for an address
  ethAssert.not.revertWith(1, market, "Short", [5, 5]);
  // @ts-expect-error a misspelt name
  ethMatch.emitEvent(market, "Sold", { prise: 1 });
}

export function structs() {
  on.emitEvent(market, "Placed", { order: { fee: { rate: 1 } }, others: [{ id: 1 }, order], grid: [[1, "2"]] });
  on.emitEvent(market, "Placed", { order: [1, alice, [1, [2]]] });
  on.emitEvent(market, "Placed", { order: ethMatch.ethEqual({ id: 1 }, { partial: true }) });
  on.emitEvent(market, "Placed", { order: { asymmetricMatch: () => true }, grid: { asymmetricMatch: () => true } });

  // @ts-expect-error a misspelt member
  on.emitEvent(market, "Placed", { order: { id: 1, fee: { rate: 1, valuez: [] } } });
  // @ts-expect-error a misspelt member in an array
  on.emitEvent(market, "Placed", { others: [{ id: 1, makr: alice }] });
  // @ts-expect-error a bool for an integer
  on.emitEvent(market, "Placed", { order: { fee: { values: [1, true] } } });
  // @ts-expect-error by position, a struct needs all its members
  on.emitEvent(market, "Placed", { order: [1] });
  // @ts-expect-error an integer for a struct
  on.emitEvent(market, "Placed", { order: 1 });
  // @ts-expect-error one level of array is missing
  on.emitEvent(market, "Placed", { grid: [1, 2] });
}

export function indexedHashes() {
  on.emitEvent(market, "Tagged", { tag: "sale", ids: [1, 2], order });
  on.emitEvent(market, "Tagged", [{ hash: "0x" }, { hash: "0x" }, { hash: Uint8Array.of() }]);
  on.emitEvent(market, "Tagged", {
    tag: (tag) => typeOf(tag).is<{ hash: Hex }>(),
    ids: (ids) => typeOf(ids).is<{ hash: Hex }>(),
    order: (order) => typeOf(order).is<{ hash: Hex }>(),
  });

  // @ts-expect-error a hash cannot be matched as text
  on.emitEvent(market, "Tagged", { tag: /sale/ });
  // @ts-expect-error a part of a struct cannot be hashed
  on.emitEvent(market, "Tagged", { order: { id: 1 } });
  // @ts-expect-error this string is not indexed
  on.emitEvent(market, "Noted", { note: { hash: "0x" } });
}

export function overloads() {
  on.emitEvent(market, "Ping(uint256)", { count: (count) => typeOf(count).is<bigint>() });
  on.emitEvent(market, "Ping(bool)", [true]).and.emitEvent(market, "Ping(uint count)", [1]);
  on.emitEvent(market, "Sold(uint indexed id, address indexed, int128)", { id: (id) => typeOf(id).is<bigint>() });

  // @ts-expect-error the other overload's argument
  on.emitEvent(market, "Ping(uint256)", { ok: true });
  // @ts-expect-error the other overload's type
  on.emitEvent(market, "Ping(bool)", [1]);
  // @ts-expect-error no overload has it
  on.emitEvent(market, "Ping(uint count)", { id: 1 });
}

export function predicates() {
  on.emitEvent(market, "Sold", { id: (id) => typeOf(id).is<bigint>(), buyer: (buyer) => typeOf(buyer).is<Hex>() });
  on.emitEvent(market, "Sold", [7, (buyer) => typeOf(buyer).is<Hex>(), (price) => typeOf(price).is<bigint>()]);
  on.emitEvent(market, "Noted", { note: (note) => typeOf(note).is<string>(), open: (x) => typeOf(x).is<boolean>() });
  on.emitEvent(market, "Batch", { at: (at) => typeOf(at).is<bigint>(), values: (x) => typeOf(x).is<bigint[]>() });
  on.emitEvent(market, "Placed", {
    order: (order) => typeOf(order.fee.rate).is<bigint>() && typeOf(order[1]).is<Hex>(),
    others: [{ fee: { rate: (rate) => typeOf(rate).is<bigint>() } }, (other) => typeOf(other.maker).is<Hex>()],
    grid: (grid) => typeOf(grid).is<[bigint, bigint][]>(),
  });
  on.revertWith(market, "Short", { needs: (needs) => typeOf(needs).is<bigint>() });
  ethAssert.emitEvent(1, market, "Sold", { id: (id) => typeOf(id).is<bigint>() });
  on.emitEvent(market, "Sold", { id: (id) => expect(id).to.equal(7n) });

  on.emitEvent(market, "Sold", [(id: number) => id > 0, (buyer: string) => buyer !== "", (price: unknown) => !price]);
  on.emitEvent(market, "Placed", { order: (order: { id: number }) => order.id > 0, grid: (x: number[][]) => !x });
  on.emitEvent(market, "Placed", { order: (order: { id: number }) => order.id > 0, grid: (x) => x[0][1] > 0n });
}

export function lists() {
  on.emitEvents([
    [market, "Paused"],
    [abi, "Sold", { id: 7, buyer: alice }],
    [some<object>(), "Any", { any: 1 }],
  ]);
  on.emitEvents([1, 2].map((id) => [market, "Sold", { id }] as const)).and.emitEvents([], { only: true });
  on.emitEvents([[market, "Paused"], ...[1, 2].map((id) => [market, "Sold", { id }] as const)]);

  on.emitEvents([
    [market, "Noted", { note: "" }],
    // @ts-expect-error the argument of the event before
    [market, "Sold", { note: "" }],
  ]);
  // @ts-expect-error a bool for an integer
  on.emitEvents([[market, "Sold", [true, alice, 1]]]);
  // @ts-expect-error a misspelt event
  on.emitEvents([[market, "Slod", { id: 1 }]]);
}

export function humanReadable() {
  const lines = [
    "event Sold(uint indexed id,  address payable buyer, string indexed tag, bool[2])",
    "event Paused( ) anonymous",
    "event Placed((uint8 id, address maker) order)",
    "error Short(uint256 needs)",
  ] as const;
  on.emitEvent(lines, "Sold", { id: 7, buyer: alice, tag: (tag) => typeOf(tag).is<{ hash: Hex }>() });
  on.emitEvent(lines, "Sold", [7, alice, "", (flags) => typeOf(flags).is<[boolean, boolean]>()]);
  on.emitEvent(lines, "Paused", []).and.emitEvent(lines, "Placed", { order: { id: 1 } });

  // @ts-expect-error a misspelt name
  on.revertWith(lines, "Short", { need: 1 });
  // @ts-expect-error a bool for an integer
  on.emitEvent(lines, "Sold", { id: true });
  // @ts-expect-error the event has no arguments
  on.emitEvent(lines, "Paused", [1]);
}

export async function reading() {
  const outcome = await outcomeOf(1);
  type Order = { id: bigint; maker: Hex; fee: { rate: bigint; values: bigint[] } };
  type Hash = { hash: Hex };
  typeOf(outcome.event(market, "Sold")).is<{ id: bigint; buyer: Hex; price: bigint }>();
  typeOf(outcome.event(market, "Placed")).is<{ order: Order; others: Order[]; grid: [bigint, bigint][] }>();
  typeOf(outcome.event(market, "Tagged")).is<{ tag: Hash; ids: Hash; order: Hash }>();
  typeOf(outcome.event(market, "Unnamed")).is<{ 0: Hex; amount: bigint }>();
  typeOf(outcome.events(abi, "Ping(bool)", { ok: (ok) => typeOf(ok).is<boolean>() })).is<{ ok: boolean }[]>();
  outcome.event(some<object>(), "Any", { id: (id) => id > 0n }).id.toString(16);

  // @ts-expect-error a misspelt name
  outcome.event(market, "Sold", { prise: 1 });
  // @ts-expect-error a bool for an integer
  outcome.events(market, "Sold", { id: true });
  // @ts-expect-error an error is no event
  outcome.event(market, "Short");

  const { buyer } = outcome.event(market, "Sold");
  typeOf(await outcome.etherChange(alice)).is<bigint>();
  typeOf(await outcome.etherChange([alice, buyer])).is<bigint[]>();
  typeOf(await outcome.etherChange({ alice, buyer })).is<{ alice: bigint; buyer: bigint }>();
  typeOf(await outcome.etherChange({ target: alice, buyer })).is<{ target: bigint; buyer: bigint }>();
  typeOf(await outcome.tokenChange(market, { alice }, { id: 1 })).is<{ alice: bigint }>();
  typeOf(await outcome.timestamp()).is<bigint>();
}
