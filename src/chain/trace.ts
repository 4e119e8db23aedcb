// Why a mined transaction failed, from the node's trace of it.
import { quantityOf } from "../clients/receipt";
import { type Failure, type Halt, NO_BYTES } from "../core/execution";
import { type Hex, toBytes } from "../core/hex";
import { fromSignedHex } from "../core/integer";
import { MAX_BYTES } from "../core/limits";
import { meaningOf } from "../core/node-messages";
import { isRecord, type Members } from "../core/objects";
import type { ChainNode } from "./node";

/** Ganache ignores a tracer, and then logs every step. These keep that answer small. */
export const BRIEF_STEPS = { disableStorage: true, disableMemory: true, disableStack: true };
const CALLS = { ...BRIEF_STEPS, tracer: "callTracer" };
/** Each step comes with the whole memory, so a longer trace would take the node minutes. */
const MAX_FULL_STEPS = 20_000;
/** The opcodes that can cost much. Where any other fails with plenty of gas left, gas is not why. */
const COSTLY =
  /^(S(LOAD|STORE|HA3|ELFDESTRUCT)|M(LOAD|STORE|COPY)|KECCAK|EXP|LOG|CREATE|EXT|BALANCE|CODECOPY|CALL(DATACOPY|CODE)?$|\w+CALL|RETURN$)/;
/** More than an `SSTORE` costs. Ganache has no step for one that cannot be paid for, so the last is the one before. */
const PLENTY_OF_GAS = 25_000n;
const MAX_CALL_DEPTH = 1024;

/** With `innerHalt`, the revert followed the halt of the last call that it made, or of one inside that. */
export type Traced = Failure & { readonly innerHalt?: Halt };

export async function fetchTrace(node: ChainNode, hash: Hex, options: object): Promise<Members | undefined> {
  const answer = await node.attempt("debug_traceTransaction", hash, options);
  return "result" in answer && isRecord(answer.result) ? answer.result : undefined;
}

const outputOf = (value: unknown): Uint8Array | undefined => (value === "" ? NO_BYTES : toBytes(value));

const isStep = (step: unknown): step is Members & { op: string } => isRecord(step) && typeof step.op === "string";
const stepsOf = (trace: Members | undefined): unknown[] => (Array.isArray(trace?.structLogs) ? trace.structLogs : []);

/** Nothing for a revert. */
function haltOfCall(error: string): Halt | undefined {
  const meaning = meaningOf(error) ?? "other";
  return meaning === "revert" || meaning === "bareRevert" ? undefined : meaning;
}

function fromCalls(top: Members): Traced {
  const halt = haltOfCall(top.error as string);
  if (halt) return { status: "halted", halt };
  let innerHalt: Halt | undefined;
  let call: unknown = top;
  for (let depth = 0; depth < MAX_CALL_DEPTH && isRecord(call) && typeof call.error === "string"; depth++) {
    innerHalt ??= haltOfCall(call.error);
    call = Array.isArray(call.calls) && call.calls.at(-1);
  }
  return { status: "reverted", data: outputOf(top.output ?? ""), innerHalt };
}

function haltAt({ op, gas }: Members & { op: string }): Halt {
  if (/invalid|not defined|unknown/i.test(op)) return "invalidOpcode";
  return COSTLY.test(op) || (quantityOf(gas) ?? 0n) < PLENTY_OF_GAS ? "outOfGas" : "other";
}

/** Going backwards, a step that is deeper than any so far is the last of an inner call. */
function innerHaltIn(steps: readonly unknown[]): Halt | undefined {
  let depth = -Infinity;
  for (const step of steps.filter(isStep).reverse()) {
    if (!(Number(step.depth) > depth)) continue;
    depth = Number(step.depth);
    if (step.op !== "REVERT") return /^(RETURN|STOP|SELFDESTRUCT)$/.test(step.op) ? undefined : haltAt(step);
  }
  return undefined;
}

/** What a `REVERT` step gives back: the memory that the top of its stack points to. */
function revertedBytes(step: unknown): Uint8Array | undefined {
  if (!isStep(step) || step.op !== "REVERT" || !Array.isArray(step.stack) || !Array.isArray(step.memory))
    return undefined;
  const [size, offset] = step.stack.slice(-2).map((word) => Number(fromSignedHex(String(word))));
  const memory = outputOf(step.memory.join(""));
  if (!memory || !(size >= 0 && size <= MAX_BYTES && offset >= 0)) return undefined;
  const bytes = new Uint8Array(size);
  bytes.set(memory.subarray(offset, offset + size));
  return bytes;
}

/** Gives nothing if the node has no trace, and a revert with no data if its trace lacks the bytes. */
export async function traceFailure(node: ChainNode, hash: Hex): Promise<Traced | undefined> {
  const trace = (await fetchTrace(node, hash, CALLS)) ?? (await fetchTrace(node, hash, BRIEF_STEPS));
  if (typeof trace?.error === "string") return fromCalls(trace);
  // Ganache says neither whether it failed nor what it returned.
  const returned = trace?.failed === true ? outputOf(trace.returnValue) : undefined;
  if (returned?.length) return { status: "reverted", data: returned };

  const steps = stepsOf(trace);
  const last = steps.at(-1);
  if (!isStep(last) || trace?.failed === false) return undefined;
  if (last.op !== "REVERT") return { status: "halted", halt: haltAt(last) };
  const isInMemory = !returned && steps.length <= MAX_FULL_STEPS;
  const data = isInMemory
    ? revertedBytes(stepsOf(await fetchTrace(node, hash, { disableStorage: true })).at(-1))
    : returned;
  return { status: "reverted", data, innerHalt: innerHaltIn(steps) };
}
