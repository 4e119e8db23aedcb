// Tells a comparison of Ethereum data from one of text, booleans and small numbers, whose failure is left as it is.
import { signerOf, toInteger, tupleOf } from "../../clients/values";
import { isByteArray } from "../../core/bytes";
import { isPrefixedHex } from "../../core/hex";
import { isMap, isObject, tagOf } from "../../core/objects";

/** From ten digits on, as in a timestamp or in `balance.toString()`, a difference is hard to see. */
const LONG_NUMBER = /^-?\d{10,}$/;
const MAX_VISITED = 100_000;

function isEthereumValue(value: unknown): boolean {
  if (typeof value === "number" || typeof value === "string")
    return isPrefixedHex(value) || LONG_NUMBER.test(`${value}`);
  if (toInteger(value) !== undefined || isByteArray(value) || signerOf(value)) return true;
  return Boolean(tupleOf(value)?.members().size);
}

function partsOf(value: unknown): Iterable<unknown> {
  if (!isObject(value)) return [];
  if (isMap(value)) return [...value].flat();
  return tagOf(value) === "Set" ? (value as unknown as Set<unknown>) : Object.entries(value).flat();
}

export function hasEthereumData(values: readonly unknown[]): boolean {
  // A loop over a Set also reaches what is added meanwhile, and each value once, so a cycle ends.
  const reached = new Set(values);
  for (const value of reached) {
    if (isEthereumValue(value)) return true;
    if (reached.size < MAX_VISITED) for (const part of partsOf(value)) reached.add(part);
  }
  return false;
}
