// What nodes say of a failed execution. Every pattern starts at the start: a revert's reason, which follows, can be
// any text, and so can the message of an error that is no revert.
import type { Halt } from "./execution";

const WRAPPING = /^(\w*Error: |Returned error: |VM Exception while processing transaction: |EVM error:? )+/;

const unwrapped = (message: string): string => message.slice(0, 500).replace(WRAPPING, "");

/** With less gas than any transaction takes, it is the sender's funds that ran out. */
const UNAFFORDABLE = /^(out of gas: )?gas required exceeds allowance\W+(1?\d{1,4}|20\d{3})\b/i;

const HALTS: readonly (readonly [RegExp, Halt])[] = [
  [/^(out of gas|OutOfGas|\w*OOG\b|gas required exceeds allowance)/i, "outOfGas"],
  [/^Transaction (ran|run|reverted: contract call run) out of gas/, "outOfGas"],
  [/^(invalid opcode|InvalidFEOpcode|OpcodeNotFound|NotActivated)/i, "invalidOpcode"],
  [/^(invalid ?jump|stack ?(under|over)flow|max code size|CreateContractSizeLimit|code size to deposit)/i, "other"],
  [/^Transaction reverted: trying to deploy a contract whose code is too large/, "other"],
];

const BARE_REVERT = /^((execution reverted|revert):? ?$|execution reverted \(no data|Transaction reverted)/i;
const REVERT = /^(execution reverted|revert(ed with)? )/i;

/** `bareRevert` is a revert for which the message quotes no reason. */
export function meaningOf(message: string): Halt | "bareRevert" | "revert" | undefined {
  const text = unwrapped(message);
  if (UNAFFORDABLE.test(text)) return undefined;
  const halt = HALTS.find(([pattern]) => pattern.test(text));
  if (halt) return halt[1];
  if (BARE_REVERT.test(text)) return "bareRevert";
  return REVERT.test(text) ? "revert" : undefined;
}

/** Hardhat knows the sources, and so can name a custom error, or the compiler's check that failed. */
export function remarkIn(message: string): string | undefined {
  return /^(?:Transaction reverted: |reverted with (?=custom error))(.+)/.exec(unwrapped(message))?.[1];
}
