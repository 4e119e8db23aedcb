// The four things that a revert can be asked to have.
import { sameBytes } from "../../core/bytes";
import { toHex } from "../../core/hex";
import { isRecord, tagOf } from "../../core/objects";
import { type AbiItem, readItem } from "../../inputs/abi-item";
import { readArguments } from "../../inputs/arguments";
import { readBytes, readText } from "../../inputs/bytes";
import { decodeRevert } from "../../inputs/decoded";
import { readInteger } from "../../inputs/integer";
import { attempt, Misuse, refuse } from "../../inputs/misuse";
import { readForm } from "../../inputs/options";
import { findItem, itemsIn, readSource, sourceOf } from "../../inputs/source";
import { explainBytes } from "../../report/bytes-diff";
import { showUnlessClient } from "../../report/error-text";
import { show, showReason } from "../../report/show";
import { excerpt } from "../../report/text";
import { compareArguments, showExpected } from "../abi/arguments";
import { builtInArguments, showPanic } from "../abi/built-in-errors";

export interface Expectation {
  /** What follows "to revert with". */
  wanted(): string;
  /** Nothing if the data matches. Otherwise, what there is to say besides what the data is. */
  mismatch(data: Uint8Array): (() => string[]) | undefined;
  /** The custom errors that other data can be decoded by. */
  errors?(): AbiItem[];
}

const FORMS = "Pass a reason, a RegExp, { panic }, { data }, or a contract and the name of its error.";
const MAX_UINT = 2n ** 256n - 1n;
/** Where two texts part is plain to see if they share less than this. */
const LONG_START = 12;

const unless = (isMatch: boolean, hints = (): string[] => []): (() => string[]) | undefined =>
  isMatch ? undefined : hints;

function textHints(text: string, data: Uint8Array): string[] {
  const { reason } = builtInArguments(data);
  if (typeof reason !== "string") {
    const error = attempt(() => readItem(text.includes("(") ? text : `${text}()`, "the reason"));
    const isNamed = error && decodeRevert(data, error);
    return isNamed
      ? [`That is the selector of ${excerpt(error.canonical)}: pass the contract before the error's name.`]
      : [];
  }
  if (text !== "" && reason.includes(text)) return ["The given text is only a part of it. A RegExp can match a part."];
  let index = 0;
  while (index < text.length && text[index] === reason[index]) index++;
  return index >= LONG_START ? [`First difference at index ${index}.`] : [];
}

function ofText(text: string): Expectation {
  readText(text, "the reason");
  return {
    wanted: () => `the reason ${showReason(text)}`,
    mismatch: (data) => unless(builtInArguments(data).reason === text, () => textHints(text, data)),
  };
}

function ofPattern(pattern: RegExp): Expectation {
  return {
    wanted: () => `a reason that matches ${excerpt(String(pattern))}`,
    mismatch(data) {
      const { reason } = builtInArguments(data);
      // `test` would go on from where a global pattern last matched.
      return unless(typeof reason === "string" && reason.search(pattern) !== -1);
    },
  };
}

function ofPanic(value: unknown): Expectation {
  const code = readInteger(value, "the panic code", 0n, MAX_UINT);
  return { wanted: () => showPanic(code), mismatch: (data) => unless(builtInArguments(data).panic === code) };
}

function dataHints(data: Uint8Array, wanted: Uint8Array): string[] {
  if (wanted.length === 0 || data.length === 0) return [];
  if (!sameBytes(data.subarray(0, wanted.length), wanted)) return explainBytes(data, wanted);
  return [
    `The given data is only the start of its ${data.length} bytes. With a contract and a name, arguments may be left out.`,
  ];
}

function ofData(value: unknown): Expectation {
  const bytes = readBytes(value, "the data");
  return {
    wanted: () => (bytes.length > 0 ? `the data ${show(toHex(bytes))}` : "no reason"),
    mismatch: (data) => unless(sameBytes(data, bytes), () => dataHints(data, bytes)),
  };
}

function ofCustomError([given, name, args]: readonly unknown[]): Expectation {
  const source = readSource(given, "the source");
  const error = findItem(source, "error", name);
  const expected = readArguments(error, args);
  return {
    wanted: () => showExpected(error, expected),
    errors: () => [error, ...itemsIn(source, "error")],
    mismatch(data) {
      const values = decodeRevert(data, error)?.values;
      const differences = values && compareArguments(error, values, expected);
      return unless(differences?.total === 0, () => differences?.lines() ?? []);
    },
  };
}

export function readExpectation(args: readonly unknown[]): Expectation {
  const [first] = args;
  if (args.slice(1).some((arg) => arg !== undefined)) return ofCustomError(args);
  if (typeof first === "string") return ofText(first);
  if (first === undefined) throw new Misuse("it has nothing to compare", [FORMS, "For any failure, negate succeed."]);
  if (sourceOf(first)) throw new Misuse("it has a source, but no error's name", [FORMS]);
  if (tagOf(first as object) === "RegExp") return ofPattern(first as RegExp);
  if (!isRecord(first) || !("panic" in first || "data" in first))
    refuse(first, "the reason", "a string", [FORMS], showUnlessClient);
  const { panic, data } = readForm(first, [["panic"], ["data"]]);
  return panic === undefined ? ofData(data) : ofPanic(panic);
}
