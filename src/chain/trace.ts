// Reads why a mined transaction failed from the node's trace of it.
// A call trace (`callTracer`) is fast, but not every node has it. The default trace has one step for each opcode.
import { quantityOf } from "../clients/receipt";
import { type Failure, type Halt, NO_BYTES } from "../core/execution";
import { type Hex, toBytes } from "../core/hex";
import { MAX_BYTES } from "../core/limits";
import { failedBeforeStart, meaningOf } from "../core/node-messages";
import { isRecord, type Members } from "../core/objects";
import { attempt } from "../inputs/misuse";
import { quoteError } from "../report/error-text";
import { type Answer, type ChainNode, objectIn } from "./node";
import { type Frame, type OpcodeTrace, operandOf, readOpcodeTrace, type Step } from "./opcodes";
import { CALL_TRACER, WITH_STACK_AND_MEMORY, WITHOUT_STACK } from "./trace-options";

/** With memory, each step repeats all of it. A longer trace would take the node minutes. */
const MAX_STEPS_WITH_MEMORY = 20_000;
/** The opcodes whose cost has no small bound. If any other fails with plenty of gas left, gas is not the cause. */
const COSTLY_OPCODES = new Set([
  ...["SLOAD", "SSTORE", "MLOAD", "MSTORE", "MSTORE8", "MCOPY", "SHA3", "KECCAK256", "EXP", "BALANCE", "RETURN"],
  ...["CODECOPY", "CALLDATACOPY", "EXTCODESIZE", "EXTCODECOPY", "EXTCODEHASH", "LOG0", "LOG1", "LOG2", "LOG3", "LOG4"],
  ...["CALL", "CALLCODE", "DELEGATECALL", "STATICCALL", "CREATE", "CREATE2", "SELFDESTRUCT"],
]);
const WRITE_OPCODE = /^([ST]STORE|LOG\d|CREATE2?|SELFDESTRUCT)$/;
const SUCCESS_OPCODES = new Set(["RETURN", "STOP", "SELFDESTRUCT"]);
/** More than an `SSTORE` costs. Ganache leaves out the step that runs out of gas, so its last step may be cheap. */
const PLENTY_OF_GAS = 25_000n;

export interface Trace {
  /** Missing if the node gave no usable trace. */
  readonly failure?: Failure;
  /** For a revert: how the last inner call halted, at any depth, if it did. */
  readonly innerHalt?: Halt;
  /** From a call trace: the gas that the halted inner call was given, and so used. */
  readonly innerHaltGas?: bigint;
  /** From a trace of steps: the gas that was left at the revert. */
  readonly gasLeft?: bigint;
  /** Why the trace does not give the revert data or the halt, in full sentences. */
  readonly whyUnknown?: string;
}

function whyNoTrace(answer: Answer): string {
  if ("error" in answer) return `The request debug_traceTransaction met an error. ${quoteError(answer.error)}`;
  return "The node's trace does not show how the transaction failed.";
}

/** A trace writes empty bytes as "". */
export const bytesOf = (value: unknown): Uint8Array | undefined => (value === "" ? NO_BYTES : toBytes(value));

/** Reads the `error` of a call in a call trace. Gives nothing for a revert. */
export function haltOfCall(error: string): Halt | undefined {
  const meaning = meaningOf(error) ?? "other";
  return meaning === "revert" || meaning === "bareRevert" ? undefined : meaning;
}

function readCallTrace(top: Members): Trace {
  const halt = haltOfCall(top.error as string);
  if (halt) return { failure: { status: "halted", halt } };
  const failure: Failure = { status: "reverted", data: bytesOf(top.output ?? "") };
  // Follows each reverted call into the last call that it made.
  let call: unknown = top;
  while (isRecord(call) && typeof call.error === "string" && !failedBeforeStart(call.error)) {
    const innerHalt = haltOfCall(call.error);
    if (innerHalt) return { failure, innerHalt, innerHaltGas: quantityOf(call.gas) };
    call = Array.isArray(call.calls) && call.calls.at(-1);
  }
  return { failure };
}

const isStatic = ({ start }: Frame): boolean =>
  start !== undefined && (start.op === "STATICCALL" || isStatic(start.frame));

/** Why the execution halted, if this step was its last. */
function haltAt({ op, gas, frame }: Step): Halt {
  if (WRITE_OPCODE.test(op) && isStatic(frame)) return "staticWrite";
  if (/invalid|not defined|unknown/i.test(op)) return "invalidOpcode";
  return COSTLY_OPCODES.has(op) || (quantityOf(gas) ?? 0n) < PLENTY_OF_GAS ? "outOfGas" : "other";
}

/** Follows each reverted call into the last call that it made. A call that ran no code halted nothing. */
function innerHaltIn({ frames }: OpcodeTrace): Halt | undefined {
  // A static call that ran no code, such as Hardhat's `console.log`, may stand between a halt and the revert.
  const calls = frames.filter(({ start, last }) => last || start?.op !== "STATICCALL");
  const lastCalls = new Map(calls.map((frame) => [frame.start?.frame, frame]));
  let { last } = frames[0];
  while (last?.op === "REVERT") last = lastCalls.get(last.frame)?.last;
  return last && !SUCCESS_OPCODES.has(last.op) ? haltAt(last) : undefined;
}

/** The data of a `REVERT` step: the part of memory that the top two words of its stack point to. */
function revertDataAt(step: Step | undefined): Uint8Array | undefined {
  if (step?.op !== "REVERT" || !Array.isArray(step.memory)) return undefined;
  const [offset, size] = [0, 1].map((position) => Number(attempt(() => operandOf(step, position))));
  const memory = bytesOf(step.memory.join(""));
  if (!memory || !(size <= MAX_BYTES && offset >= 0)) return undefined;
  const data = new Uint8Array(size);
  data.set(memory.subarray(offset, offset + size));
  return data;
}

/** Ganache's trace never has the revert data, so it is read from memory in a second trace. */
async function fetchRevertFromMemory(node: ChainNode, hash: Hex, stepCount: number): Promise<Trace> {
  if (stepCount > MAX_STEPS_WITH_MEMORY) {
    const whyUnknown = `The node's trace has no revert data, and its ${stepCount} steps are too many to fetch with memory.`;
    return { failure: { status: "reverted" }, whyUnknown };
  }
  const answer = await node.attempt("debug_traceTransaction", hash, WITH_STACK_AND_MEMORY);
  const data = revertDataAt(readOpcodeTrace(answer)?.steps.at(-1));
  return { failure: { status: "reverted", data }, whyUnknown: whyNoTrace(answer) };
}

export async function traceFailure(node: ChainNode, hash: Hex): Promise<Trace> {
  let answer = await node.attempt("debug_traceTransaction", hash, CALL_TRACER);
  if (!objectIn(answer)) answer = await node.attempt("debug_traceTransaction", hash, WITHOUT_STACK);
  const trace = objectIn(answer) ?? {};
  if (typeof trace.error === "string") return readCallTrace(trace);

  // Ganache has no `failed`, and its `returnValue` is always empty.
  const data = trace.failed === true ? bytesOf(trace.returnValue) : undefined;
  if (data?.length) return { failure: { status: "reverted", data } };

  const opcodes = readOpcodeTrace(answer);
  const last = opcodes?.steps.at(-1);
  if (!opcodes || !last || trace.failed === false) return { whyUnknown: whyNoTrace(answer) };
  if (last.op !== "REVERT") return { failure: { status: "halted", halt: haltAt(last) } };
  const revert: Trace = data
    ? { failure: { status: "reverted", data } }
    : await fetchRevertFromMemory(node, hash, opcodes.steps.length);
  return { ...revert, innerHalt: innerHaltIn(opcodes), gasLeft: quantityOf(last.gas) };
}
