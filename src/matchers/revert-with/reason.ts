// Checks a revert's reason string against a whole text or a RegExp.
import { SELECTOR_SIZE } from "../../core/bytes";
import { toHex } from "../../core/hex";
import { readItem } from "../../inputs/abi-item";
import { hasSelector } from "../../inputs/decoded";
import { attempt, Misuse } from "../../inputs/misuse";
import { showReason } from "../../report/show";
import { excerpt, quote } from "../../report/text";
import { panicError, reasonError, reasonIn } from "../abi/built-in-errors";
import { matchesPattern } from "../abi/values";

/** A failure gives the index of the first difference only if the two texts start with this many equal characters. */
const LONG_COMMON_START = 12;
const NAME_OR_SIGNATURE = /^(?:error )?[\w$]+(\(.*\))?$/;

const isCustomError = (data: Uint8Array): boolean =>
  data.length >= SELECTOR_SIZE && !hasSelector(data, reasonError()) && !hasSelector(data, panicError());

function adviseRightCall(data: Uint8Array, name: string): string {
  if (hasSelector(data, panicError())) return "For a panic, pass { panic: code }.";
  return `For a custom error, pass the contract and the error's name: revertWith(contract, ${name}).`;
}

/** A custom error has no reason, so `.not.revertWith("NotKeeper")` would pass on the very error that it names. */
function refuseErrorAsReason(text: string, data: Uint8Array): void {
  if (data.length < SELECTOR_SIZE) return;
  const selector = toHex(data.subarray(0, SELECTOR_SIZE));
  const problem = `the reason, ${showReason(text)},`;
  const lowerCase = text.toLowerCase();
  if (lowerCase.startsWith(selector) || lowerCase === selector.slice("0x".length)) {
    throw new Misuse(`${problem} is the error's selector or data, not a reason string`, [
      adviseRightCall(data, "name"),
      "For exact bytes, pass { data }.",
    ]);
  }
  const match = NAME_OR_SIGNATURE.exec(text);
  const error = match && attempt(() => readItem(match[1] ? text : `${text}()`));
  if (error && hasSelector(data, error)) {
    throw new Misuse(`${problem} names the error ${excerpt(error.canonical)}, which has no reason string`, [
      adviseRightCall(data, quote(error.name)),
    ]);
  }
}

const customErrorHints = (data: Uint8Array): string[] =>
  isCustomError(data) ? ["A custom error has no reason string. To expect one, pass the contract and its name."] : [];

/** `text` is the expected reason, and differs from `reason`. */
function textHints(text: string, reason: string): string[] {
  if (text !== "" && reason.includes(text)) return ["The given text is only a part of it. A RegExp can match a part."];
  let index = 0;
  while (text[index] === reason[index]) index++;
  return index >= LONG_COMMON_START ? [`First difference at index ${index}.`] : [];
}

export function textMismatch(data: Uint8Array, text: string): (() => string[]) | undefined {
  const reason = reasonIn(data);
  if (reason === text) return undefined;
  if (typeof reason === "string") return () => textHints(text, reason);
  refuseErrorAsReason(text, data);
  return () => customErrorHints(data);
}

export function patternMismatch(data: Uint8Array, pattern: RegExp): (() => string[]) | undefined {
  return matchesPattern(reasonIn(data), pattern) ? undefined : () => customErrorHints(data);
}
