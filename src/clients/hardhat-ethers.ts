// Hardhat's own objects, and the ethers objects that its Chai matchers take.
import { type AbiType, childType } from "../core/abi/type";
import { isObject, type Members } from "../core/objects";
import { contractOf } from ".";
import type { Contract } from "./library";
import { addressOfObject } from "./values";

interface ResultMethods {
  getValue(name: string): unknown;
  toArray(deep?: boolean): unknown;
  toObject(deep?: boolean): unknown;
}

interface Interface {
  constructor: new (abi: object[]) => Interface;
  getAbiCoder(): { decode(types: [], data: string): object };
  decodeEventLog(name: string, data: string, topics: unknown[]): unknown[];
}

interface Hardhat2Context {
  /** Set once the config has loaded. */
  readonly environment?: { readonly network: { readonly provider: unknown } };
  readonly environmentExtenders?: unknown[];
}

export const hardhat2Context = (): Hardhat2Context | undefined =>
  (globalThis as { __hardhatContext?: Hardhat2Context }).__hardhatContext;

/**
 * The `ethers` of a Hardhat connection, or the library, or an object made to stand for them: Hardhat reads only its
 * `provider`. A contract can have a function of any of these names, and a signer has a provider too.
 */
export const isEthers = (value: unknown): value is Members =>
  isObject(value) &&
  !contractOf(value) &&
  ("getSigners" in value || "ContractFactory" in value || ("provider" in value && !("getAddress" in value)));

/** The signer whose address a contract's reads are sent from: its `runner` in ethers 6, and its `signer` in ethers 5. */
export function callerOf(contract: unknown): unknown {
  if (!isObject(contract)) return undefined;
  const runner = Object.hasOwn(contract, "runner") ? contract.runner : contract.signer;
  return isObject(runner) && typeof runner.getAddress === "function" ? runner : undefined;
}

/** An object that is no response, but gives a receipt from `wait` as one does. */
export const isWaitable = (value: unknown): value is { wait(): unknown } =>
  isObject(value) && !contractOf(value) && typeof value.wait === "function";

/** An object that gives its address only through `getAddress`. ethers calls it an Addressable. */
export const isAddressable = (value: unknown): value is { getAddress(): unknown } =>
  isObject(value) && !addressOfObject(value) && typeof value.getAddress === "function";

/** An object that is no contract, but has an ethers `interface`, such as `{ interface, target }`. */
export function contractLikeOf(value: unknown): Contract | undefined {
  const abi = isObject(value) && !contractOf(value) && isObject(value.interface) && value.interface.fragments;
  if (!Array.isArray(abi)) return undefined;
  const { target } = value as Members;
  return target === undefined ? { abi } : { abi, address: target };
}

/** A token's symbol, or else its name. Both are optional in ERC-20. */
export async function symbolOf(token: unknown): Promise<string | undefined> {
  for (const getter of ["symbol", "name"]) {
    try {
      const text: unknown = await (token as Record<string, () => unknown>)[getter]();
      if (typeof text === "string" && text !== "") return text;
    } catch {}
  }
  return undefined;
}

/** Gives an array or a struct the methods of an ethers `Result`. */
function addResultMethods(type: AbiType, value: unknown): void {
  if (type.kind !== "array" && type.kind !== "tuple") return;
  const items = value as unknown[];
  for (const [index, item] of items.entries()) addResultMethods(childType(type, index), item);
  const names = type.kind === "tuple" ? type.members.map(({ name }) => name) : [];
  const convert = (method: "toArray" | "toObject", deep: unknown): unknown[] =>
    items.map((item) => (deep && Array.isArray(item) ? (item as unknown as ResultMethods)[method](true) : item));
  const methods: ResultMethods = {
    getValue: (name) => items[names.indexOf(name)],
    toArray: (deep) => convert("toArray", deep),
    toObject(deep) {
      const values = convert("toObject", deep);
      return type.kind === "array" ? values : Object.fromEntries(names.map((name, index) => [name, values[index]]));
    },
  };
  for (const [name, method] of Object.entries(methods)) Object.defineProperty(items, name, { value: method });
}

const INDEXED_EVENT = { type: "event", name: "E", anonymous: true, inputs: [{ type: "string", indexed: true }] };

/** Makes a `Result` or an `Indexed` with the classes of the copy of ethers that `abi` is from. */
function decodedBy(abi: Interface, type: AbiType, value: unknown): unknown {
  if (!Array.isArray(value)) {
    if (!isObject(value)) return value;
    // An indexed string, array or struct is `{ hash }`.
    return new abi.constructor([INDEXED_EVENT]).decodeEventLog("E", "0x", [value.hash])[0];
  }
  // A `Result` is a Proxy that wraps each function it gives, so its class is read from the prototype.
  const Result = Object.getPrototypeOf(abi.getAbiCoder().decode([], "0x")).constructor;
  const items = value.map((item, index) => decodedBy(abi, childType(type as AbiType & { kind: "array" }, index), item));
  return Result.fromItems(items, type.kind === "tuple" ? type.members.map(({ name }) => name ?? null) : undefined);
}

/**
 * A predicate's argument as Hardhat gives it. An event's is decoded by the `emitter`'s own ethers 6, so `instanceof`
 * works on it. An error's is an array that the predicate may change.
 */
export function asEthersValue(type: AbiType, value: unknown, emitter: unknown): unknown {
  const abi = isObject(emitter) && emitter.interface;
  if (isObject(abi) && typeof abi.getAbiCoder === "function")
    return decodedBy(abi as unknown as Interface, type, value);
  if (Array.isArray(value)) addResultMethods(type, value);
  return value;
}
