// What nodes say of a failed execution. Every pattern starts at the start: a revert's reason, which follows, can be
// any text, and so can the message of an error that is no revert.
import type { Halt } from "./execution";

const WRAPPING = /^(Error: |ProviderError: |Returned error: |EVM error:? )+/;
const VM_EXCEPTION = "VM Exception while processing transaction: ";

const unwrapped = (message: string): string => message.slice(0, 500).replace(WRAPPING, "");
const bare = (text: string): string => (text.startsWith(VM_EXCEPTION) ? text.slice(VM_EXCEPTION.length) : text);

const ALLOWANCE = /^(?:out of gas: )?gas required exceeds allowance\W+(\d+)/i;
const LEAST_GAS = 21_000;
const BLOCK_SIZED = 10_000_000;

const HALTS: readonly (readonly [RegExp, Halt])[] = [
  [/^(out of gas|OutOfGas|\w*OOG)($|[:(.])/i, "outOfGas"],
  [/^Transaction (ran|run|reverted: contract call run) out of gas/, "outOfGas"],
  [/^(invalid opcode|InvalidFEOpcode|OpcodeNotFound|NotActivated)/i, "invalidOpcode"],
  [/^(invalid ?jump|stack ?(under|over)flow|max code size|code size to deposit|return data out of bounds)/i, "other"],
  [/^(OutOfOffset|PrecompileError|StateChangeDuringStaticCall|Create(Collision|Contract))/, "other"],
  [/^Transaction reverted: trying to deploy a contract whose code is too large/, "other"],
];

const BARE_REVERT = /^([Ee]xecution reverted(:? ?$| \(no data)|revert$|Transaction reverted)/;
const REVERT = /^([Ee]xecution reverted|reverted with )/;

/**
 * An estimate stops at a gas limit, or at the gas that the sender can pay for, and a node has the same words for both.
 * A limit is a round number or a block's. Any other allowance is left as the error that it is.
 */
function isGasLimit(allowance: number): boolean {
  return allowance >= BLOCK_SIZED || (allowance >= LEAST_GAS && allowance % 1000 === 0);
}

/** `bareRevert` is a revert for which the message quotes no reason. */
export function meaningOf(message: string): Halt | "bareRevert" | "revert" | undefined {
  const whole = unwrapped(message);
  const text = bare(whole);
  const allowance = ALLOWANCE.exec(text)?.[1];
  if (allowance) return isGasLimit(Number(allowance)) ? "outOfGas" : undefined;
  const halt = HALTS.find(([pattern]) => pattern.test(text));
  if (halt) return halt[1];
  if (BARE_REVERT.test(text)) return "bareRevert";
  return REVERT.test(text) || whole.startsWith(`${VM_EXCEPTION}revert `) ? "revert" : undefined;
}

/** Hardhat knows the sources, and so can name a custom error, or the compiler's check that failed. */
export function remarkIn(message: string): string | undefined {
  return /^(?:Transaction reverted: |reverted with (?=custom error))(.+)/.exec(bare(unwrapped(message)))?.[1];
}
