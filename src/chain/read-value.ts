// The last check before `outcomeOf` treats a value as the result of a read, such as a view function's.
// A read passes `.not.revertWith`. So a value that holds a failure, or a transaction that was never sent, is refused.
import { batchOf, contractOf, isDecodedValue, isUnsentCall, userOperationOf } from "../clients";
import { isCaughtError } from "../clients/error";
import { hashOf, isLog, receiptOf, responseOf } from "../clients/receipt";
import { isPreparedTransaction, isSignedTransaction } from "../clients/unsent";
import { isCopyOfFailedOutcome, isOutcome } from "../core/execution";
import type { Hex } from "../core/hex";
import { isObject, isPlain, isThenable } from "../core/objects";
import { Misuse } from "../inputs/misuse";
import { excerpt } from "../report/text";
import type { ChainNode } from "./node";
import { isKnownTransaction } from "./receipt";

/** Deep enough for the error in viem's `simulateBlocks`, which is at `[0].calls[0].error`. */
const MAX_DEPTH = 4;
/** Each hash costs two requests, and a read can return thousands. */
const MAX_HASHES = 16;

/** What a value is, and what to pass in its place. */
type Refusal = readonly [kind: string, ...advice: string[]];

const SEND_IT = "Send it, and pass what sending gives.";
const TRANSACTION: Refusal = ["a transaction", "Pass each transaction by itself."];

/** A part of a value that may not come from a read. It has no refusal if it is 32 bytes, which may be a hash. */
type Finding = { readonly part: unknown; readonly path: string; readonly refusal?: Refusal };

function refusalOfBatch(value: unknown): Refusal | undefined {
  const batch = batchOf(value);
  if (!batch) return undefined;
  const advice =
    "A batch of calls can be several transactions. Pass one of the receipts that waitForCallsStatus gives.";
  return [batch === "id" ? "the id of a batch of calls" : "the status of a batch of calls", advice];
}

/** For a value that has an outcome of its own. */
function refusalOfAction(value: unknown): Refusal | undefined {
  if (isCaughtError(value)) return ["an error", "One of the calls failed. Pass that error by itself to check how."];
  if (isOutcome(value)) return ["an outcome", "Check each outcome by itself."];
  if (isThenable(value)) return ["a Promise", "Pass each transaction or call by itself."];
  // A call in viem's `simulateCalls` has a status and logs like a receipt, but no hash.
  return receiptOf(value)?.hash || userOperationOf(value) || responseOf(value)?.isSent ? TRANSACTION : undefined;
}

/** For a value that is neither an action nor what a read gives. */
function refusalOfOther(value: unknown): Refusal | undefined {
  if (isCopyOfFailedOutcome(value)) return ["a copy of an outcome", "Pass the outcome itself."];
  if (typeof value === "function" || isUnsentCall(value)) return ["a call that was not made or sent"];
  if (contractOf(value)) {
    return [
      "a contract without its deployment transaction",
      "Pass the deployment's transaction. With hardhat-viem, use sendDeploymentTransaction in place of deployContract.",
    ];
  }
  if (isSignedTransaction(value)) return ["a transaction that is only signed", SEND_IT];
  if (isPreparedTransaction(value)) {
    return ["a transaction that is only prepared", SEND_IT, "If a read gave this value, check it without outcomeOf."];
  }
  return refusalOfBatch(value);
}

/** `path` is empty for the value itself. */
function misuseOf([kind, ...advice]: Refusal, path: string): Misuse {
  const place = excerpt(path.replace(/^\./, ""));
  return new Misuse(path ? `the action gave a value with ${kind} at ${place}` : `the action gave ${kind}`, advice);
}

/** The items of an array or the members of a plain object, each with its step in a path. */
function partsOf(value: unknown): [step: string, part: unknown][] {
  if (Array.isArray(value)) return Array.from(value, (item, index) => [`[${index}]`, item]);
  if (!isObject(value) || !isPlain(value)) return [];
  // A block is what a read gives, although it has the hashes of transactions.
  const isBlock = "parentHash" in value;
  return Object.entries(value)
    .filter(([key, member]) => typeof member !== "function" && !(isBlock && key === "transactions"))
    .map(([key, member]) => [`.${key}`, member]);
}

function findingsIn(part: unknown, path = "", depth = 0): Finding[] {
  // A log is what a read gives. ethers' `EventLog` has an address and an interface, like a contract.
  if (isDecodedValue(part) || isLog(part)) return [];
  const refusal = refusalOfAction(part) ?? refusalOfOther(part);
  if (refusal || hashOf(part)) return [{ part, path, refusal }];
  return depth < MAX_DEPTH ? partsOf(part).flatMap(([step, inner]) => findingsIn(inner, path + step, depth + 1)) : [];
}

/** The actions and hashes inside a value, such as a fixture's result. Gives nothing if the value itself is no read. */
export function actionsInside(value: unknown): unknown[] | undefined {
  const findings = findingsIn(value);
  if (findings[0]?.path === "") return undefined;
  return findings.filter(({ part, refusal }) => !refusal || refusalOfAction(part)).map(({ part }) => part);
}

/** Throws if the value is, or contains, a transaction, a failed call, or something that was not sent. */
export async function refuseUnlessRead(value: unknown, node: ChainNode | undefined): Promise<void> {
  const findings = findingsIn(value);
  for (const { path, refusal } of findings) if (refusal) throw misuseOf(refusal, path);

  // Any 32 bytes look like a hash. They are a transaction only if the node knows them.
  if (!node) return;
  const hashes = [...new Set(findings.map(({ part }) => hashOf(part) as Hex))].slice(0, MAX_HASHES);
  const areKnown = await Promise.all(hashes.map((hash) => isKnownTransaction(node, hash)));
  const known = findings.find(({ part }) => areKnown[hashes.indexOf(hashOf(part) as Hex)]);
  if (known) throw misuseOf(TRANSACTION, known.path);
}
