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
const TOP_CALL = { ...BRIEF_STEPS, tracer: "callTracer", tracerConfig: { onlyTopCall: true } };
/** Each step comes with the whole memory, so a longer trace would take the node minutes. */
const MAX_FULL_STEPS = 20_000;
const JUMP_GAS = 10n;

export async function fetchTrace(node: ChainNode, hash: Hex, options: object): Promise<Members | undefined> {
  const answer = await node.attempt("debug_traceTransaction", hash, options);
  return "result" in answer && isRecord(answer.result) ? answer.result : undefined;
}

const outputOf = (value: unknown): Uint8Array | undefined => (value === "" ? NO_BYTES : toBytes(value));

function lastStep(trace: Members | undefined): Members | undefined {
  const step: unknown = Array.isArray(trace?.structLogs) && trace.structLogs.at(-1);
  return isRecord(step) && typeof step.op === "string" ? step : undefined;
}

function fromCall(error: string, output: unknown): Failure | undefined {
  const meaning = meaningOf(error);
  if (meaning !== "revert" && meaning !== "bareRevert") return meaning && { status: "halted", halt: meaning };
  return { status: "reverted", data: outputOf(output ?? "") };
}

function haltAt({ op, gas }: Members): Halt {
  if (/invalid|not defined|unknown/i.test(op as string)) return "invalidOpcode";
  return /^JUMPI?$/.test(op as string) && (quantityOf(gas) ?? 0n) >= JUMP_GAS ? "other" : "outOfGas";
}

/** What a `REVERT` step gives back: the memory that the top of its stack points to. */
function revertedBytes(step: Members | undefined): Uint8Array | undefined {
  if (step?.op !== "REVERT" || !Array.isArray(step.stack) || !Array.isArray(step.memory)) return undefined;
  const [size, offset] = step.stack.slice(-2).map((word) => Number(fromSignedHex(String(word))));
  const memory = outputOf(step.memory.join(""));
  if (!memory || !(size >= 0 && size <= MAX_BYTES && offset >= 0)) return undefined;
  const bytes = new Uint8Array(size);
  bytes.set(memory.subarray(offset, offset + size));
  return bytes;
}

/** Gives nothing if the node has no trace, and a revert with no data if its trace lacks the bytes. */
export async function traceFailure(node: ChainNode, hash: Hex): Promise<Failure | undefined> {
  const trace = (await fetchTrace(node, hash, TOP_CALL)) ?? (await fetchTrace(node, hash, BRIEF_STEPS));
  if (typeof trace?.error === "string") return fromCall(trace.error, trace.output);
  // Ganache says neither whether it failed nor what it returned.
  const data = trace?.failed === true ? outputOf(trace.returnValue) : undefined;
  if (data?.length) return { status: "reverted", data };

  const step = lastStep(trace);
  if (!trace || !step || trace.failed === false) return undefined;
  if (step.op !== "REVERT") return { status: "halted", halt: haltAt(step) };
  if (data || (trace.structLogs as unknown[]).length > MAX_FULL_STEPS) return { status: "reverted", data };
  return { status: "reverted", data: revertedBytes(lastStep(await fetchTrace(node, hash, { disableStorage: true }))) };
}
