import type { AbiItem, AbiType } from "../../types/values";
import { selectorOf, type TupleType } from "../core/abi/type";
import { SELECTOR_SIZE, sameBytes, utf8 } from "../core/bytes";
import { keccak256 } from "../core/hash";
import { toHex } from "../core/hex";
import { readAbiData } from "../inputs/abi-data";
import { CONSTRUCTOR } from "../inputs/abi-syntax";
import { readSignature, readTypes } from "../inputs/abi-types";
import { type ExpectedValue, readExpectedValues } from "../inputs/abi-values";
import { readBytes } from "../inputs/bytes";
import { refuse } from "../inputs/misuse";
import { Path } from "../report/path";
import { Differences } from "../report/path-diff";
import { show } from "../report/show";
import { count, excerpt, quote } from "../report/text";
import { describeRevert } from "./abi/built-in-errors";
import { compareValues } from "./abi/values";
import type { Check } from "./matcher";

interface Format {
  readonly canonical: string;
  /** Empty for return data and a constructor's arguments. */
  readonly selector: Uint8Array;
  readonly parameters: TupleType;
}

function readFormat(value: unknown): Format {
  if (Array.isArray(value)) {
    const parameters = readTypes(value);
    return { canonical: parameters.canonical, selector: new Uint8Array(), parameters };
  }
  const signature = readSignature(value, "the signature");
  if (signature.keyword === "event") {
    refuse(value, "the signature", "a function or an error", [
      "For a log's data, pass the types that are not indexed.",
    ]);
  }
  return { ...signature, selector: signature.keyword === CONSTRUCTOR ? new Uint8Array() : selectorOf(signature) };
}

/** Undefined if the data matches. Otherwise, a function that explains the first thing that is wrong. */
function findFault(
  data: Uint8Array,
  { selector, parameters }: Format,
  expected?: ExpectedValue[],
): (() => string[]) | undefined {
  const found = data.subarray(0, selector.length);
  if (found.length < selector.length) return () => [`It has ${count(data.length, "byte")}, too few for a selector.`];
  if (!sameBytes(found, selector)) return () => [`Its selector is ${toHex(found)}, not ${toHex(selector)}.`];
  // A signature without values asks only for the selector.
  if (!expected && selector.length > 0) return undefined;

  const { values, fault } = readAbiData(parameters, data, selector.length);
  if (fault) return () => fault;
  if (!expected) return undefined;
  const differences = new Differences();
  compareValues(parameters, values, expected, Path.ROOT, differences);
  return differences.total > 0 ? () => differences.lines() : undefined;
}

/** Finds a selector that was hashed from a signature with spaces, names or `uint`, and not from its canonical form. */
function spellingHints(data: Uint8Array, typed: unknown, { canonical, selector }: Format): string[] {
  const found = data.subarray(0, SELECTOR_SIZE);
  if (selector.length === 0 || sameBytes(found, selector)) return [];
  const spaced = canonical.replaceAll(",", ", ");
  const asTyped = typeof typed === "string" ? [typed, typed.replace(/^\s*(function|error)\s+/, "")] : [];
  const spellings = [...asTyped, spaced, ...[canonical, spaced].map((text) => text.replaceAll("int256", "int"))];
  const spelling = spellings.find((text) => sameBytes(keccak256(utf8(text)).subarray(0, SELECTOR_SIZE), found));
  return spelling
    ? [`Its selector is the hash of ${quote(spelling)}, but a contract's is that of the canonical form.`]
    : [];
}

/**
 * Asserts that the subject decodes to these values.
 * Pass a signature for calldata or revert data, and an array of types for return data.
 * @example expect(calldata).abiDecodeTo("transfer(address to, uint256 amount)", [wallet, 1000])
 */
export function abiDecodeTo(signature: AbiItem | readonly AbiType[], values?: readonly unknown[]): Check {
  const format = readFormat(signature);
  const expected = values === undefined ? undefined : readExpectedValues(format.parameters, values);
  return (subject) => {
    const data = readBytes(subject, "the subject");
    const fault = findFault(data, format, expected);
    return {
      holds: !fault,
      expectation: (to) =>
        `${show(subject)} ${to} decode to ${excerpt(format.canonical)}${expected ? " with the given values" : ""}`,
      whyNot: () => [...describeRevert(data), ...spellingHints(data, signature, format), ...(fault?.() ?? [])],
    };
  };
}
