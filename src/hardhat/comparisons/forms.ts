// The sentences for two values that stand for the same thing, and that Chai still tells apart: 5 and 5n, for example.
import { addressOfObject, signerOf, toInteger, tupleOf, unwrap } from "../../clients/values";
import { isAddress } from "../../core/address";
import { isByteArray } from "../../core/bytes";
import { isHex, prefixLength } from "../../core/hex";
import { parseInteger } from "../../core/integer";
import { isObject } from "../../core/objects";
import { kindOf } from "../../report/text";
import type { FailedComparison } from "./comparison";

/** Like Hardhat's comparisons, this takes `"17"` and `"0x11"` for integers too. */
export function integerOf(value: unknown): bigint | undefined {
  return typeof value === "string" ? parseInteger(value) : toInteger(unwrap(value));
}

function typeOf(value: unknown): string {
  if (unwrap(value) !== value) return "a Typed";
  if (signerOf(value)) return "a signer or a contract";
  if (isObject(value) && toInteger(value) !== undefined) return "a big number";
  if (isByteArray(value)) return `a ${value.constructor.name}`;
  return tupleOf(value)?.members().size ? "a Result" : kindOf(value);
}

export const typesOf = (received: unknown, expected: unknown): string =>
  `the subject is ${typeOf(received)}, and the expected value is ${typeOf(expected)}.`;

/** Starts in lower case, to follow a path. */
export function whyFormDiffers(received: unknown, expected: unknown): string {
  const [left, right] = [received, expected].map((side) => (signerOf(side) ? addressOfObject(side) : side));
  if (isHex(left) && isHex(right) && left !== right) {
    if (left.toLowerCase() === right.toLowerCase()) {
      return `both are ${isAddress(left) ? "one account" : "the same bytes"}, in two spellings: only the case differs.`;
    }
    if (prefixLength(left) !== prefixLength(right)) return "they are the same, but only one has the 0x prefix.";
    if (isAddress(left) !== isAddress(right)) return "both are one account, but one is padded to 32 bytes.";
  }
  if (typeOf(received) !== typeOf(expected)) return `only the type differs: ${typesOf(received, expected)}`;
  return isObject(received) ? "they are two objects with the same value." : "they are one value, written in two ways.";
}

export function adviceFor(matcher: string, { isAssertStyle }: FailedComparison): string {
  return `Use ${isAssertStyle ? "ethAssert." : ""}${matcher} to compare them by value.`;
}
