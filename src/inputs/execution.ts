// Reads the subject of a transaction matcher: an outcome, a receipt, a caught error, logs or revert data.
import { userOperationOf } from "../clients";
import { findingsIn, isError } from "../clients/error";
import { isLog, isReceiptWithoutStatus, receiptOf, responseOf } from "../clients/receipt";
import { ADDRESS_SIZE } from "../core/address";
import { WORD_SIZE } from "../core/bytes";
import { ENDING, type Ending, isOutcome, type Log } from "../core/execution";
import type { Members } from "../core/objects";
import { quoteError } from "../report/error-text";
import { bytesOf } from "./bytes";
import { Misuse, refuse } from "./misuse";
import { endingOfUserOperation } from "./user-operation";

export interface Execution {
  /** What the messages call the subject. */
  readonly noun: "the transaction" | "the user operation" | "the call" | "the logs" | "the revert data";
  readonly ending: Ending;
  readonly logs: readonly unknown[];
  /** What the client threw. Messages take an ABI and Solidity frames from it. */
  readonly error?: unknown;
}

/** The kind of subject that a matcher takes besides an outcome, a receipt and a caught error. */
type ExtraSubject = "logs" | "bytes";

export const USE_OUTCOME_OF = "Wait for what happened first, and check what await outcomeOf(transaction) gives.";
const WITH_CLIENT = "Pass it to outcomeOf(…, { client }), which asks the node.";

const SUBJECTS = {
  logs: "an outcome, a receipt or an array of logs",
  bytes: "an outcome, a receipt, a caught error or revert data",
  none: "an outcome, a receipt or a caught error",
};

function fromError(error: unknown): Execution {
  const { failure, receipt, hash, callToRetry } = findingsIn(error);
  if (failure || receipt) {
    return { noun: hash ? "the transaction" : "the call", ending: failure ?? { status: "failed" }, logs: [], error };
  }
  if (callToRetry) {
    throw new Misuse("the subject is an error that may not be a revert", [
      "ethers 5 gives the same one for a revert with no reason and for an address with no code.",
      WITH_CLIENT,
    ]);
  }
  throw new Misuse("the subject is an error that is not a revert or a halt", [quoteError(error)]);
}

function fromOutcome(outcome: Members): Execution {
  const { logs, error, [ENDING]: ending } = outcome as { logs?: unknown[]; error?: unknown; [ENDING]: Ending };
  return { noun: logs ? "the transaction" : "the call", ending, logs: logs ?? [], error };
}

export function refuseReceiptWithoutStatus(value: unknown): void {
  if (!isReceiptWithoutStatus(value)) return;
  throw new Misuse("the receipt has no status", [
    "Receipts from before the Byzantium fork do not say whether the transaction succeeded.",
  ]);
}

function fromReceipt(subject: unknown): Execution | undefined {
  const operation = userOperationOf(subject);
  if (operation) return { noun: "the user operation", ending: endingOfUserOperation(operation), logs: operation.logs };
  const receipt = receiptOf(subject);
  if (receipt) {
    return {
      noun: "the transaction",
      ending: { status: receipt.isSuccess ? "success" : "failed" },
      logs: receipt.logs,
    };
  }
  refuseReceiptWithoutStatus(subject);
  return undefined;
}

/** An address and a string of decimal digits are valid hex too, but they come from a read and not from a revert. */
function mayBeRevertData(subject: unknown, bytes: Uint8Array): boolean {
  return bytes.length !== ADDRESS_SIZE && !(typeof subject === "string" && /^\d+$/.test(subject));
}

export function readExecution(subject: unknown, extra?: ExtraSubject): Execution {
  if (isOutcome(subject)) return fromOutcome(subject as Members);
  if (isError(subject)) return fromError(subject);
  const ofReceipt = fromReceipt(subject);
  if (ofReceipt) return ofReceipt;
  if (extra === "logs" && Array.isArray(subject)) {
    return { noun: "the logs", ending: { status: "success" }, logs: subject };
  }

  if (typeof subject === "function") throw new Misuse("the subject is a function", [USE_OUTCOME_OF]);
  const data = bytesOf(subject, "the subject");
  if (data?.length === WORD_SIZE || responseOf(subject)) {
    throw new Misuse(`the subject is ${data ? "a hash" : "a transaction"}, with no receipt yet`, [USE_OUTCOME_OF]);
  }
  if (extra === "bytes" && data && mayBeRevertData(subject, data)) {
    return { noun: "the revert data", ending: { status: "reverted", data }, logs: [] };
  }
  return refuse(subject, "the subject", SUBJECTS[extra ?? "none"], [USE_OUTCOME_OF]);
}

/** Leaves out a log with `removed: true`, which a reorganisation took off the chain. */
export function readLogs(values: readonly unknown[], role: string): Log[] {
  const logs: Log[] = [];
  for (const [index, value] of values.entries()) {
    if (!isLog(value)) {
      refuse(value, `item ${index} of ${role}`, "a log", ["A log has an address, topics and data."]);
    }
    if (value.removed !== true) logs.push({ address: value.address, topics: value.topics, data: value.data });
  }
  return logs;
}
