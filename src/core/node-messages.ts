// The error messages of Geth, Reth, Nethermind, Hardhat, Anvil and Ganache.
// Patterns for reverts and halts are anchored at the start, because a revert's reason follows and can be any text.
import type { Halt } from "./execution";

const MAX_MESSAGE_LENGTH = 500;
const CLIENT_PREFIXES = /^(Error: |ProviderError: |Returned error: |EVM error:? )+/;
const VM_EXCEPTION = "VM Exception while processing transaction: ";

function withoutClientPrefixes(message: string): string {
  return message.slice(0, MAX_MESSAGE_LENGTH).replace(CLIENT_PREFIXES, "");
}

function withoutPrefixes(message: string): string {
  const text = withoutClientPrefixes(message);
  return text.startsWith(VM_EXCEPTION) ? text.slice(VM_EXCEPTION.length) : text;
}

/** What `eth_estimateGas` says when no gas limit up to the allowance is enough. */
const ALLOWANCE = /^(?:out of gas: )?gas required exceeds allowance\W+(\d+)/i;
const TRANSACTION_BASE_GAS = 21_000;
const SMALLEST_BLOCK_GAS_LIMIT = 10_000_000;

const HALTS: readonly (readonly [RegExp, Halt])[] = [
  // Geth finds some of these writes while it works out their cost, and then puts "out of gas" in front.
  [/^((out of gas: )?write protection|StateChangeDuringStaticCall)/, "staticWrite"],
  [/^(CallNotAllowedInsideStatic|StaticCallViolation)/, "staticWrite"],
  [/^(out of gas|OutOfGas|\w*OOG)($|[:(.])/i, "outOfGas"],
  [/^(contract creation code storage out of gas|gas uint64 overflow)/, "outOfGas"],
  [/^Transaction (ran|run|reverted: contract call run) out of gas/, "outOfGas"],
  [/^(invalid opcode|InvalidFEOpcode|OpcodeNotFound|NotActivated|Bad ?instruction)/i, "invalidOpcode"],
  [/^(invalid ?jump|stack ?(under|over)flow|max code size|code size to deposit|return data out of bounds)/i, "other"],
  [/^(stack limit reached|max call depth exceeded|nonce uint64 overflow)/, "other"],
  [/^(invalid code: |contract address collision)/, "other"],
  [/^(OutOfOffset|PrecompileError|Create(Collision|Contract))/, "other"],
  [/^(CallTooDeep|CreateInitCodeSizeLimit)/, "other"],
  [/^Transaction reverted: trying to deploy a contract whose code is too large/, "other"],
];

const BARE_REVERT = /^([Ee]xecution reverted(:? ?$| \(no data)|revert$|Reverted$|Transaction reverted)/;
const REVERT = /^([Ee]xecution reverted|reverted with )/;

/**
 * "gas required exceeds allowance (N)" has two meanings: N is a gas limit, or it is all that the sender can pay for.
 * Only the first is a halt. A gas limit is a round number, or as large as a block's.
 */
function isGasLimit(allowance: number): boolean {
  return allowance >= SMALLEST_BLOCK_GAS_LIMIT || (allowance >= TRANSACTION_BASE_GAS && allowance % 1000 === 0);
}

/** `bareRevert` is a revert whose message quotes no reason. Returns undefined if nothing reverted or halted. */
export function meaningOf(message: string): Halt | "bareRevert" | "revert" | undefined {
  const text = withoutPrefixes(message);
  const allowance = ALLOWANCE.exec(text)?.[1];
  if (allowance) return isGasLimit(Number(allowance)) ? "outOfGas" : undefined;
  const halt = HALTS.find(([pattern]) => pattern.test(text));
  if (halt) return halt[1];
  if (BARE_REVERT.test(text)) return "bareRevert";
  const isGanacheRevert = withoutClientPrefixes(message).startsWith(`${VM_EXCEPTION}revert `);
  return isGanacheRevert || REVERT.test(text) ? "revert" : undefined;
}

/** True for the error of an inner call that failed before it started. Such a call gives its gas back, unlike a halt. */
export function failedBeforeStart(error: string): boolean {
  return /^(insufficient balance|OutOfFunds|max call depth|CallTooDeep|nonce uint64 overflow|NonceOverflow)/i.test(
    error,
  );
}

/** Hardhat has the sources, so its message can name a custom error, or the compiler's check that failed. */
export function remarkIn(message: string): string | undefined {
  return /^(?:Transaction reverted: |reverted with (?=custom error))(.+)/.exec(withoutPrefixes(message))?.[1];
}

/**
 * Older Nethermind says "VM execution error" for every failure, and puts the cause in `data`: "Reverted 0x…",
 * "revert: the reason" or "OutOfGas". Gives the message and data that other nodes would have given.
 */
export function nethermindError(message: unknown, data: unknown): { message: string; data?: string } | undefined {
  if (typeof message !== "string" || typeof data !== "string") return undefined;
  if (!withoutClientPrefixes(message).startsWith("VM execution error")) return undefined;
  const revertData = /^(?:Reverted )?(0x.*)/.exec(data)?.[1];
  if (revertData) return { message: "execution reverted", data: revertData };
  // Some versions say only "revert", whether or not there was revert data.
  return { message: /^revert/i.test(data) ? `execution reverted: ${data}` : data };
}

/** True for Hardhat 2's refusal of a named tracer. */
export const hasOnlyDefaultTracer = (message = ""): boolean => message.includes("only supports the default tracer");

/** True if the node asks for the request to be sent again later. */
export function isBusyMessage(message: string): boolean {
  return /transaction indexing is in progress|too many requests|rate.?limit|request rate|request limit reached|compute units per second/i.test(
    withoutClientPrefixes(message),
  );
}

/** True if the node lacks the block that a request names. A replica that is behind says so until it catches up. */
export function isLagMessage(message: string): boolean {
  return /^(header not found|unknown block)/i.test(withoutClientPrefixes(message));
}
