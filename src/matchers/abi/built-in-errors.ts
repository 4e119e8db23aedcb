import type { AbiValue } from "../../core/abi/coding";
import { type AbiItem, readItem } from "../../inputs/abi-item";
import { decodeRevert } from "../../inputs/decoded";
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

const builtIn = (signature: string): AbiItem => readItem(signature, "the signature");
export const builtInErrors = (): AbiItem[] => ["Error(string reason)", "Panic(uint256 code)"].map(builtIn);

/** The argument of `Error(string)` or of `Panic(uint256)`. A reason that is not UTF-8 stays bytes. */
export function builtInArguments(data: Uint8Array): { reason?: AbiValue; panic?: bigint } {
  const [reason, panic] = builtInErrors().map((error) => decodeRevert(data, error)?.values?.[0]);
  return { reason, panic: panic as bigint | undefined };
}

const codeOf = (panic: bigint): string => `0x${panic.toString(16).padStart(2, "0")}`;

export const showPanic = (panic: bigint): string => `Panic(${excerpt(codeOf(panic))})`;

export function explainPanic(panic: bigint): string {
  return `${showPanic(panic)}: ${PANICS[codeOf(panic)] ?? "a code that Solidity does not use"}`;
}

/** What the data says, if it is one of Solidity's two built-in errors. */
export function describeRevert(data: Uint8Array): string[] {
  const { reason, panic } = builtInArguments(data);
  if (reason !== undefined) return [`The data is Error(string), with the reason ${showReason(reason)}.`];
  return panic === undefined ? [] : [`The data is ${explainPanic(panic)}.`];
}
