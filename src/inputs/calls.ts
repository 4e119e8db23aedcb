// Reads a list of call frames, as `outcome.calls()` gives it.
import type { Call } from "../../types/transactions";
import { isAnyReceipt, responseOf } from "../clients/receipt";
import { isAddress } from "../core/address";
import { isOutcome } from "../core/execution";
import { type Hex, toBytes } from "../core/hex";
import { isRecord } from "../core/objects";
import { Misuse, refuse } from "./misuse";

export const USE_CALLS = "Read the calls first, and check that list: await outcome.calls().";

const TYPES: readonly unknown[] = ["call", "staticcall", "delegatecall", "callcode", "create", "create2"];

/** A `Call` whose addresses are in lower case. */
export interface Frame extends Omit<Call, "input" | "output"> {
  /** Undefined for a creation, whose input is code. */
  readonly calldata: Uint8Array | undefined;
}

function frameOf(value: unknown): Frame | undefined {
  if (!isRecord(value) || !TYPES.includes(value.type) || !isAddress(value.from) || !isAddress(value.to))
    return undefined;
  const input = toBytes(value.input);
  if (!input || typeof value.value !== "bigint" || !Number.isSafeInteger(value.depth)) return undefined;
  const { type, from, to, value: wei, reverted, depth } = value as unknown as Call;
  const calldata = type.startsWith("create") ? undefined : input;
  return { type, from: from.toLowerCase() as Hex, to: to.toLowerCase() as Hex, value: wei, reverted, depth, calldata };
}

export function readCalls(subject: unknown): Frame[] {
  if (isOutcome(subject)) throw new Misuse("the subject is an outcome, not its calls", [USE_CALLS]);
  if (isRecord(subject) && (isAnyReceipt(subject) || responseOf(subject))) {
    throw new Misuse("the subject is a transaction, not its calls", ["Pass it to outcomeOf.", USE_CALLS]);
  }
  if (!Array.isArray(subject)) refuse(subject, "the subject", "a list of calls", [USE_CALLS]);
  if (subject.length === 0) {
    throw new Misuse("the subject is an empty list, but a transaction has at least one call", [USE_CALLS]);
  }
  return Array.from(
    subject,
    (value, index) => frameOf(value) ?? refuse(value, `item ${index} of the subject`, "a call", [USE_CALLS]),
  );
}
