import type { AbiValue } from "../../core/abi/coding";
import { selectorOf } from "../../core/abi/type";
import { SELECTOR_SIZE, sameBytes } from "../../core/bytes";
import { readAbiData } from "../../inputs/abi-data";
import { readSignature } from "../../inputs/abi-types";
import { showReason } from "../../report/show";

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

function argumentOf(error: string, data: Uint8Array): AbiValue | undefined {
  const signature = readSignature(error, "the signature");
  if (!sameBytes(data.subarray(0, SELECTOR_SIZE), selectorOf(signature))) return undefined;
  return readAbiData(signature.parameters, data, SELECTOR_SIZE).values?.[0];
}

/** What the data says, if it is one of Solidity's two built-in errors. */
export function describeRevert(data: Uint8Array): string[] {
  const reason = argumentOf("Error(string)", data);
  if (reason !== undefined) return [`The data is Error(string), with the reason ${showReason(reason)}.`];
  const panic = argumentOf("Panic(uint256)", data);
  if (panic === undefined) return [];
  const code = `0x${panic.toString(16).padStart(2, "0")}`;
  return [`The data is Panic(${code}): ${PANICS[code] ?? "a code that Solidity does not use"}.`];
}
