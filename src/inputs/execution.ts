// The subject of a transaction matcher.
import { findingsIn, isError } from "../clients/error";
import { isLog, receiptOf, responseOf } from "../clients/receipt";
import { ADDRESS_SIZE } from "../core/address";
import { WORD_SIZE } from "../core/bytes";
import { ENDING, type Ending, type Log } from "../core/execution";
import { isObject } from "../core/objects";
import { quoteError, showUnlessClient } from "../report/error-text";
import { bytesOf } from "./bytes";
import { Misuse, refuse } from "./misuse";

export interface Execution {
  /** What the messages call it. */
  readonly noun: "the transaction" | "the user operation" | "the call" | "the logs" | "the revert data";
  readonly ending: Ending;
  readonly logs: readonly unknown[];
  /** What the client threw. Messages take an ABI and Solidity frames from it. */
  readonly error?: unknown;
}

/** What a matcher takes besides an outcome, a receipt and a caught error. */
type Extra = "logs" | "bytes";

export const USE_OUTCOME_OF = "Wait for what happened first: expect(await outcomeOf(transaction)).";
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
    throw new Misuse("the subject is an error that may be no revert", [
      "ethers 5 gives the same one for a revert with no reason and for an address with no code.",
      WITH_CLIENT,
    ]);
  }
  throw new Misuse("the subject is an error that is no revert or halt", [quoteError(error)]);
}

export function readExecution(subject: unknown, extra?: Extra): Execution {
  if (isObject(subject) && Object.hasOwn(subject, ENDING)) {
    const { logs, error, [ENDING]: ending } = subject as { logs?: unknown[]; error?: unknown; [ENDING]: Ending };
    return { noun: logs ? "the transaction" : "the call", ending, logs: logs ?? [], error };
  }
  if (isError(subject)) return fromError(subject);
  const receipt = receiptOf(subject);
  if (receipt) {
    return {
      noun: "the transaction",
      ending: { status: receipt.isSuccess ? "success" : "failed" },
      logs: receipt.logs,
    };
  }
  if (extra === "logs" && Array.isArray(subject))
    return { noun: "the logs", ending: { status: "success" }, logs: subject };

  if (typeof subject === "function") throw new Misuse("the subject is a function", [USE_OUTCOME_OF]);
  const data = bytesOf(subject, "the subject");
  if (data?.length === WORD_SIZE || responseOf(subject)) {
    throw new Misuse(`the subject is ${data ? "a hash" : "a transaction"}, with no receipt yet`, [USE_OUTCOME_OF]);
  }
  // An address, and a number in a string, are hex too. They are what a read gives, and no revert's data.
  if (
    data &&
    extra === "bytes" &&
    data.length !== ADDRESS_SIZE &&
    !(typeof subject === "string" && /^\d+$/.test(subject))
  )
    return { noun: "the revert data", ending: { status: "reverted", data }, logs: [] };
  return refuse(subject, "the subject", SUBJECTS[extra ?? "none"], [USE_OUTCOME_OF], showUnlessClient);
}

/** A log that a reorganisation removed is no longer on the chain. */
export function readLogs(values: readonly unknown[], role: string): Log[] {
  const logs: Log[] = [];
  for (const [index, value] of values.entries()) {
    if (!isLog(value)) {
      refuse(value, `item ${index} of ${role}`, "a log", ["A log has an address, topics and data."], showUnlessClient);
    }
    if (value.removed !== true) logs.push({ address: value.address, topics: value.topics, data: value.data });
  }
  return logs;
}
