// Reads the arguments of `revertWith`: a reason, a panic, exact bytes or a custom error.
import type { Bytes, Integer } from "../../../types/values";
import type { Contract } from "../../clients/library";
import { SELECTOR_SIZE, sameBytes } from "../../core/bytes";
import { toHex } from "../../core/hex";
import { MAX_UINT256 } from "../../core/integer";
import { isRecord } from "../../core/objects";
import type { AbiItem } from "../../inputs/abi-item";
import { isRegExp } from "../../inputs/abi-values";
import { readForCopies } from "../../inputs/arguments";
import { readBytes, readText } from "../../inputs/bytes";
import { decodeRevert, hasSelector } from "../../inputs/decoded";
import { readIntegerOrText } from "../../inputs/integer";
import { Misuse, refuse } from "../../inputs/misuse";
import { readForm } from "../../inputs/options";
import { findCopies, overloadsOf, readSource, sourceOf } from "../../inputs/source";
import { explainBytes } from "../../report/bytes-diff";
import { show, showReason } from "../../report/show";
import { count, excerpt } from "../../report/text";
import { compareArguments } from "../abi/arguments";
import { panicCodeIn, showPanic } from "../abi/built-in-errors";
import { showExpected } from "../abi/show";
import { patternMismatch, textMismatch } from "./reason";

/** A whole reason, a `RegExp` for the reason, a panic code, or the exact revert data. `{ data: "0x" }` is an empty revert. */
export type Revert = string | RegExp | PanicOrData;

export type PanicOrData = { panic: Integer | string; data?: undefined } | { data: Bytes; panic?: undefined };

export interface Expectation {
  /** The contract that the test named, if it named one. A failure decodes the revert data with its ABI. */
  readonly sources: readonly Contract[];
  /** The words that follow "to revert with". */
  wanted(): string;
  /** Undefined if the revert data matches. Otherwise, a function that gives hints and a diff. */
  mismatch(data: Uint8Array): (() => string[]) | undefined;
}

const FORMS = "Pass a reason, a RegExp, { panic }, { data }, or a contract and the name of its error.";

function expectPanic(value: unknown): Expectation {
  const code = readIntegerOrText(value, "the panic code", 0n, MAX_UINT256);
  return {
    sources: [],
    wanted: () => showPanic(code),
    mismatch: (data) => (panicCodeIn(data) === code ? undefined : () => []),
  };
}

function dataHints(data: Uint8Array, wanted: Uint8Array): string[] {
  if (wanted.length === 0 || data.length === 0) return [];
  if (!sameBytes(data.subarray(0, wanted.length), wanted)) return explainBytes(data, wanted);
  const rest = count(data.length - wanted.length, "more byte");
  return [
    wanted.length === SELECTOR_SIZE
      ? `The given data is only the selector, and the error has arguments too: ${rest}.`
      : `The given data is only the start of the revert data, which has ${rest}.`,
    "To leave arguments out, pass the contract and the error's name.",
  ];
}

function expectData(value: unknown): Expectation {
  const bytes = readBytes(value, "the data");
  return {
    sources: [],
    wanted: () => (bytes.length > 0 ? `the data ${show(toHex(bytes))}` : "no reason"),
    mismatch: (data) => (sameBytes(data, bytes) ? undefined : () => dataHints(data, bytes)),
  };
}

function overloadHints(data: Uint8Array, source: Contract, error: AbiItem): string[] {
  const other = overloadsOf(source, "error", error).find((overload) => hasSelector(data, overload));
  return other ? [`That is another overload: ${excerpt(other.canonical)}, not ${excerpt(error.canonical)}.`] : [];
}

export function expectError(given: unknown, name: unknown, args: unknown): Expectation {
  const source = readSource(given, "the source");
  const [error, expected] = readForCopies(findCopies(source, "error", name), args);
  return {
    sources: [source],
    wanted: () => showExpected(error, expected),
    mismatch(data) {
      const values = decodeRevert(data, error)?.values;
      if (!values) return () => overloadHints(data, source, error);
      const differences = compareArguments(error, values, expected);
      return differences.total === 0 ? undefined : () => differences.lines();
    },
  };
}

export function expectRevert(first: unknown): Expectation {
  if (typeof first === "string") {
    readText(first, "the reason");
    return {
      sources: [],
      wanted: () => `the reason ${showReason(first)}`,
      mismatch: (data) => textMismatch(data, first),
    };
  }
  if (isRegExp(first)) {
    const wanted = (): string => `a reason that matches ${excerpt(String(first))}`;
    return { sources: [], wanted, mismatch: (data) => patternMismatch(data, first) };
  }
  if (first === undefined) throw new Misuse("it has nothing to compare", [FORMS, "For any failure, negate succeed."]);
  if (sourceOf(first)) throw new Misuse("it has a source, but no error's name", [FORMS]);
  if (!isRecord(first) || !("panic" in first || "data" in first)) {
    refuse(first, "the reason", "a string", [FORMS]);
  }
  const { panic, data } = readForm(first as PanicOrData, [["panic"], ["data"]]);
  return panic === undefined ? expectData(data) : expectPanic(panic);
}
