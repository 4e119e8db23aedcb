// Solidity's two built-in errors, `Error(string)` and `Panic(uint256)`.
import { SELECTOR_SIZE, textOf, WORD_SIZE } from "../../core/bytes";
import { bytesToInteger } from "../../core/integer";
import { type AbiItem, readItem } from "../../inputs/abi-item";
import { decodeRevert, hasSelector } from "../../inputs/decoded";
import { showReason } from "../../report/show";
import { excerpt } from "../../report/text";

/** The codes that the Solidity compiler gives to `Panic(uint256)`. */
const PANICS: Record<string, string> = {
  "0x00": "a generic compiler panic",
  "0x01": "an assert() that failed",
  "0x11": "arithmetic overflow or underflow",
  "0x12": "division or modulo by zero",
  "0x21": "a value out of range for an enum",
  "0x22": "a badly encoded byte array in storage",
  "0x31": "pop() on an empty array",
  "0x32": "an array index out of bounds",
  "0x41": "too much memory allocated",
  "0x51": "a call to an uninitialised function variable",
};

export const reasonError = (): AbiItem => readItem("Error(string reason)");
export const panicError = (): AbiItem => readItem("Panic(uint256 code)");

/**
 * The reason in an `Error(string)`, which stays bytes if it is not UTF-8. Whatever follows the text is ignored, as
 * Geth and viem ignore it: assembly leaves the padding out, leaves it dirty, or reverts with a word too many.
 */
export function reasonIn(data: Uint8Array): string | Uint8Array | undefined {
  const textStart = SELECTOR_SIZE + 2 * WORD_SIZE;
  if (!hasSelector(data, reasonError())) return undefined;
  const wordAt = (start: number): number => Number(bytesToInteger(data.subarray(start, start + WORD_SIZE)));
  const [offset, length] = [wordAt(SELECTOR_SIZE), wordAt(SELECTOR_SIZE + WORD_SIZE)];
  if (offset !== WORD_SIZE || textStart + length > data.length) return undefined;
  const bytes = data.subarray(textStart, textStart + length);
  return textOf(bytes) ?? bytes;
}

export function panicCodeIn(data: Uint8Array): bigint | undefined {
  return decodeRevert(data, panicError())?.values?.[0] as bigint | undefined;
}

const hexCodeOf = (panic: bigint): string => `0x${panic.toString(16).padStart(2, "0")}`;

export const showPanic = (panic: bigint): string => `Panic(${excerpt(hexCodeOf(panic))})`;

export function explainPanic(panic: bigint): string {
  return `${showPanic(panic)}: ${PANICS[hexCodeOf(panic)] ?? "a code that Solidity does not use"}`;
}

/** What the data says, if it is one of Solidity's two built-in errors. */
export function describeRevert(data: Uint8Array): string[] {
  const [reason, panic] = [reasonIn(data), panicCodeIn(data)];
  if (reason !== undefined) return [`The data is Error(string), with the reason ${showReason(reason)}.`];
  return panic === undefined ? [] : [`The data is ${explainPanic(panic)}.`];
}
