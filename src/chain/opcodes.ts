// Reads the answer of a node's default tracer, which has one step for each opcode that ran, into call frames.
import { ADDRESS_DIGITS, ZERO_ADDRESS } from "../core/address";
import type { Hex } from "../core/hex";
import { isRecord } from "../core/objects";
import { Misuse } from "../inputs/misuse";
import { type Answer, objectIn } from "./node";

interface StructLog {
  readonly op: string;
  readonly depth: number;
  readonly gas?: unknown;
  /** The stack before the opcode ran. Its top is the last item. */
  readonly stack?: readonly unknown[];
  readonly memory?: unknown;
}

export interface Step extends StructLog {
  readonly frame: Frame;
}

export interface Frame {
  /** The caller's step that made this call. The transaction's own frame has none. */
  readonly start?: Step;
  /** Missing if the call ran no code. */
  last?: Step;
  /** The caller's next step. The top of its stack is 0 if the call failed, and the new address after a creation. */
  resumed?: Step;
}

export interface OpcodeTrace {
  readonly steps: Step[];
  /** In the order in which they began. */
  readonly frames: Frame[];
}

export const CREATIONS: readonly unknown[] = ["CREATE", "CREATE2"];
/** The calls that run another account's code on the caller's own storage. */
const DELEGATING_CALLS: readonly unknown[] = ["DELEGATECALL", "CALLCODE"];
export const CALLS: readonly unknown[] = ["CALL", "STATICCALL", ...DELEGATING_CALLS];

const STACK_WORD = /^(?:0x)?([0-9a-f]{1,64})$/i;

const isStructLog = (log: unknown): log is StructLog =>
  isRecord(log) && typeof log.op === "string" && typeof log.depth === "number";

/** Gives nothing if the node refused the request, or gave something else. */
export function readOpcodeTrace(answer: Answer): OpcodeTrace | undefined {
  const logs = objectIn(answer)?.structLogs;
  if (!Array.isArray(logs) || !logs.every(isStructLog)) return undefined;
  let frame: Frame = {};
  const frames = [frame];
  const steps = logs.map(({ op, depth, gas, stack, memory }) => {
    let ended: Frame | undefined;
    for (; frame.start && depth <= frame.start.depth; frame = frame.start.frame) ended = frame;
    const step = { op, depth, gas, stack, memory, frame };
    frame.last = step;
    if (ended) ended.resumed = step;
    if (CALLS.includes(op) || CREATIONS.includes(op)) {
      frame = { start: step };
      frames.push(frame);
    }
    return step;
  });
  return { steps, frames };
}

/** The stack item at `position`, where 0 is the top. */
export function operandOf({ stack }: Step, position: number): bigint {
  const digits = STACK_WORD.exec(String(stack?.at(-1 - position)))?.[1];
  if (digits === undefined) throw new Misuse("the node's trace lacks the stack of a step");
  return BigInt(`0x${digits}`);
}

/** The EVM ignores all but the last 20 bytes of a word that it uses as an address. */
export const addressOperandOf = (step: Step, position: number): Hex =>
  `0x${operandOf(step, position).toString(16).padStart(ADDRESS_DIGITS, "0").slice(-ADDRESS_DIGITS)}`;

/** The account whose storage and ether a frame uses. `outermost` is that of the transaction's own frame. */
export function accountOf({ start, resumed }: Frame, outermost: Hex): Hex {
  if (!start) return outermost;
  if (DELEGATING_CALLS.includes(start.op)) return accountOf(start.frame, outermost);
  if (!CREATIONS.includes(start.op)) return addressOperandOf(start, 1);
  // A creation that failed has no address.
  return resumed ? addressOperandOf(resumed, 0) : ZERO_ADDRESS;
}
