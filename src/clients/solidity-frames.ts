// Hardhat puts the Solidity call stack in front of the JavaScript one, in the `stack` of its own error.
import type { Members } from "../core/objects";
import { causesOf } from "./error";

/**
 * Such as `at Vault.deposit (contracts/App.sol:37)`. For code that Hardhat did not compile, the place is an address:
 * `at <UnrecognizedContract>.<unknown> (0x5fbd…)`.
 */
const SOLIDITY_FRAME = /^ +at (.+ \((?:.+\.sol|0x[0-9a-f]{40})(?::\d+)*\)|<PrecompileContract.*)$/;

/** Vitest's stack formatter adds a column, which is always 1. */
const withoutColumn = (frame: string): string => frame.replace(/(?<=:\d+):\d+\)$/, ")");

function framesOf({ stack, message }: Members): string[] {
  if (typeof stack !== "string") return [];
  // A revert reason is part of the message, and could imitate a frame.
  const trace = typeof message === "string" ? stack.replace(message, "") : stack;
  return trace
    .split("\n")
    .flatMap((line) => SOLIDITY_FRAME.exec(line)?.[1] ?? [])
    .map(withoutColumn);
}

/** The Solidity frames of an error or of any error that it wraps, innermost call first, without the word "at". */
export function solidityFramesIn(error: unknown): string[] {
  return (
    causesOf(error)
      .map(framesOf)
      .findLast((frames) => frames.length > 0) ?? []
  );
}
