// The answer of a node's default tracer, which has one step for each opcode that ran.
import { ADDRESS_SIZE } from "../../core/address";
import type { Hex } from "../../core/hex";
import { isRecord } from "../../core/objects";
import { Misuse } from "../../inputs/misuse";
import { type Answer, objectIn } from "../node";
import { toWord } from "./state";

export interface Step {
  readonly op: string;
  readonly depth: number;
  /** The stack before the opcode ran. Its top is the last item. */
  readonly stack?: readonly unknown[];
}

/** The calls that run code on the storage of the account that they call. */
export const ORDINARY_CALLS: readonly string[] = ["CALL", "STATICCALL"];
/** The calls that run another account's code on the caller's own storage. */
export const DELEGATING_CALLS: readonly string[] = ["DELEGATECALL", "CALLCODE"];

const STACK_WORD = /^(?:0x)?([0-9a-f]{1,64})$/i;

const isStep = (step: unknown): step is Step =>
  isRecord(step) && typeof step.op === "string" && typeof step.depth === "number";

/** Gives nothing if the node refused the request, or gave something else. */
export function stepsIn(answer: Answer): Step[] | undefined {
  const steps = objectIn(answer)?.structLogs;
  return Array.isArray(steps) && steps.every(isStep) ? steps : undefined;
}

/** The stack item at `position`, where 0 is the top. */
export function operandOf({ stack }: Step, position: number): bigint {
  const digits = STACK_WORD.exec(String(stack?.at(-1 - position)))?.[1];
  if (digits === undefined) throw new Misuse("the node's trace lacks the stack of a step");
  return BigInt(`0x${digits}`);
}

/** The EVM ignores all but the last 20 bytes of a word that it uses as an address. */
export const addressOperandOf = (step: Step, position: number): Hex =>
  `0x${toWord(operandOf(step, position)).slice(-2 * ADDRESS_SIZE)}`;
