// Only type-checked: right tests that compiled before arguments had types, and so must always compile.
import "eth-matchers/chai/register";
import { expect } from "chai";
import { outcomeOf } from "eth-matchers";
import { abi, market } from "./market.js";
import { some } from "./same.js";

const on = expect(1).to;

export function wideArguments() {
  on.emitEvent(market, "Sold", some<unknown[]>()).and.revertWith(market, "Short", some<readonly unknown[]>());
  on.emitEvent(market, "Sold", some<object>()).and.revertWith(market, "Short", some<object | undefined>());
  on.emitEvent(market, "Sold", some<Record<string, unknown>>()).and.emitEvent(market, "Sold", JSON.parse(""));
  on.emitEvent(market, "Sold", some<(string | bigint)[]>()).and.emitEvent(market, "Ping(uint256)", some<number[]>());
  on.emitEvent(market, "Sold", some<Record<string, bigint>>()).and.emitEvent(
    market,
    "Sold",
    some<unknown[] | object>(),
  );
  on.emitEvent(market, "Sold", some<{ id?: bigint; buyer: unknown }>());
  on.emitEvent(market, "Sold", [7, ...some<unknown[]>()]).and.emitEvent(market, "Sold", { ...some<object>(), id: 7 });
  on.emitEvents([
    [market, "Sold", some<unknown[]>()],
    [market, "Sold", some<object>()],
    [market, "Sold", some<Record<string, unknown>>()],
  ]);
  on.emitEvents(some<[typeof market, "Sold" | "Noted", object?][]>());
  on.emitEvents(some<readonly (readonly [object, string, unknown[]])[]>());
}

export function wideValues() {
  on.emitEvent(market, "Sold", { id: some<string>(), buyer: some<string | null>(), price: some<unknown>() });
  on.emitEvent(market, "Sold", [some<bigint | boolean>(), some<string | undefined>(), some<unknown>()]);
  on.emitEvent(market, "Sold", { buyer: some<object>(), id: some<(id: never) => boolean>() });
  on.emitEvent(market, "Sold", { buyer: some<{ address?: string }>() });
  on.emitEvent(market, "Sold", [7, some<{ getAddress(): Promise<string> }>(), some<unknown>()]);
  on.emitEvent(market, "Placed", { order: some<unknown[]>(), others: some<object[]>(), grid: some<number[][]>() });
  on.emitEvent(market, "Placed", { order: some<Record<string, unknown>>(), grid: some<unknown[]>() });
  on.emitEvent(market, "Placed", { order: { id: some<unknown>(), maker: "", fee: [1, some<unknown>()] } });
  on.emitEvent(market, "Tagged", { tag: { hash: some<unknown>() }, ids: some<unknown[]>(), order: some<object>() });
  on.emitEvents([[market, "Sold", { id: some<unknown>() }]]).and.revertWith(market, "Short", [some<unknown>(), ""]);
}

export function wideSources() {
  on.emitEvent(some<object>(), some<string>(), { any: new Map() }).and.emitEvent(JSON.parse(""), "Any", [1, null]);
  on.emitEvent(some<string[]>(), "Any", new Date()).and.revertWith("[]", "Any", { any: some<unknown>() });
  on.emitEvent(some<{ type: "event"; name: "A"; inputs: { name: string; type: string }[] }[]>(), "A", { any: 1 });
  on.emitEvent(some<{ type: "event"; name: "A" }[]>(), "A", [1]);
  on.emitEvent(some<{ type: "event"; name: "A"; inputs: [{ name: string; type: string }] }[]>(), "A", { any: [1] });
  on.emitEvent(some<typeof market | typeof abi>(), "Sold", { id: 1 });
  on.emitEvent([...abi, ...abi], "Sold", { id: 1 }).and.emitEvent([...abi, ...some<string[]>()], "Any", { any: 1 });
  on.emitEvent(market, some<"Sold" | "Noted">(), { id: 1 }).and.emitEvent(market, JSON.parse(""), { id: 1 });
  on.emitEvent<typeof market>(market, "Sold", { id: 1 }).and.revertWith<typeof abi>(abi, "Short", [1, ""]);
  on.emitEvents<[typeof market]>([[market, "Sold", { id: 1 }]]);
}

export const helpers = [
  <Id extends bigint | string>(id: Id) => on.emitEvent(market, "Sold", { id }),
  <Args extends object>(args: Args) => on.emitEvent(market, "Sold", args),
  <Args extends unknown[]>(...args: Args) => on.emitEvent(market, "Sold", args),
  <Args extends Record<string, unknown>>(args: Args) => on.emitEvents([[market, "Sold", args]]),
  <Name extends "Sold" | "Noted">(name: Name, args?: object) => on.emitEvent(market, name, args),
  <Name extends "Sold" | "Noted">(name: Name, args: unknown[]) => on.emitEvents([[market, name, args]]),
  <Name extends "Sold">(name: Name) => on.emitEvent(market, name, { id: 1 }),
  <Name extends string, Value>(source: object, name: Name, value: Value) => on.emitEvent(source, name, { value }),
  <Value>(value: Value) => on.emitEvent(market, "Sold", { id: value }),
  <Value>(value: Value) => on.emitEvent(market, "Sold", [value, value, value]),
  <Contract extends object>(contract: Contract, name: string) => on.emitEvent(contract, name as never, { id: 1 }),
  <Contract extends object>(contract: Contract) => on.emitEvent(contract, JSON.parse(""), [1]),
  (...args: Parameters<typeof on.emitEvent>) => on.emitEvent(...args),
  (...args: Parameters<typeof on.emitEvents>) => on.emitEvents(...args),
];

export async function outcomes() {
  let outcome = await outcomeOf(Promise.resolve(1n));
  outcome = await outcomeOf(Promise.resolve(""));
  const change: bigint = await outcome.etherChange(some<{ target: string | object }>());
  return [change, outcome.logs?.[0]?.topics[0]];
}
