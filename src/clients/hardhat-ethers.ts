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

interface Hardhat2Context {
  /** Set once the config has loaded. */
  readonly environment?: { readonly network: { readonly provider: unknown } };
  readonly environmentExtenders?: unknown[];
}

export const hardhat2Context = (): Hardhat2Context | undefined =>
  (globalThis as { __hardhatContext?: Hardhat2Context }).__hardhatContext;

/** The `ethers` of a Hardhat connection. A contract can have a function named `getSigners` too. */
export const isEthers = (value: unknown): value is Members =>
  isObject(value) && !contractOf(value) && typeof value.getSigners === "function";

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

/** Under Hardhat, a predicate gets an array or a struct as an ethers `Result`, and may call its methods. */
export function addResultMethods(type: AbiType, value: unknown): void {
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
