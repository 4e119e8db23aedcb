// Runs the action that a test gave to `outcomeOf`, and finds out how it ended.
import { userOperationOf, watchForHash } from "../clients";
import { findingsIn, isCaughtError, temporaryErrorKind } from "../clients/error";
import type { Send, UserOperation } from "../clients/library";
import { rpcSenderOf } from "../clients/node";
import { hashOf, quantityOf, type Response, receiptOf, responseOf } from "../clients/receipt";
import { type Ending, type Failure, isOutcome, type Receipt } from "../core/execution";
import type { Hex } from "../core/hex";
import { isRecord, isThenable } from "../core/objects";
import { Backoff, within } from "../core/timers";
import { refuseReceiptWithoutStatus } from "../inputs/execution";
import { Misuse } from "../inputs/misuse";
import { endingOfUserOperation } from "../inputs/user-operation";
import { successOf } from "./called-code";
import { failureOfMined, hasRevertData, repeatCall } from "./failure";
import { ChainNode, PASS_A_CLIENT } from "./node";
import { refuseUnlessRead } from "./read-value";
import { fetchReceipt, isKnownTransaction, MINE_OR_WAIT_LONGER, waitForReceipt } from "./receipt";

/** In ms. */
export const DEFAULT_TIMEOUT = 20_000;

export interface Context {
  readonly node?: ChainNode;
  readonly timeout: number;
  /** If true, 32 bytes that the node does not know as a transaction are a read's value, and are not waited for. */
  readonly unknownHashIsRead?: boolean;
}

export interface Result {
  readonly ending: Ending;
  readonly node?: ChainNode;
  readonly hash?: Hex;
  readonly receipt?: Receipt;
  /** What a read returned. */
  readonly value?: unknown;
  /** What the client threw. */
  readonly error?: unknown;
  /** The receipt's logs are those of one user operation, and its hash is that of the whole bundle. */
  readonly isUserOperation?: boolean;
}

/** `sentHash` is the hash that web3.js announces in an event while it sends. */
type Settled = ({ readonly value: unknown } | { readonly error: unknown }) & { readonly sentHash?: Hex };

/** Calls the action if it is a function, and awaits it. `name` is what a time-out calls it. */
function settle(action: unknown, timeout: number, name: string): Promise<Settled> {
  async function run(): Promise<Settled> {
    let watched: { hash?: unknown } | undefined;
    try {
      const pending: unknown = typeof action === "function" ? action() : action;
      watched = isThenable(pending) ? watchForHash(pending) : undefined;
      const value = await pending;
      return isCaughtError(value) ? { error: value } : { value, sentHash: hashOf(watched?.hash) };
    } catch (error) {
      return { error, sentHash: hashOf(watched?.hash) };
    }
  }
  return within(
    timeout,
    run(),
    () => new Misuse(`${name} did not end within the timeout of ${timeout} ms`, [MINE_OR_WAIT_LONGER]),
  );
}

/** The node of the test's own client, or else the one behind the action's value or error. */
function nodeOf({ node, timeout }: Context, send: Send | undefined): ChainNode | undefined {
  return node ?? (send && new ChainNode(send, timeout));
}

/** `reported` is the failure that the client's error describes. */
async function resultOfReceipt(receipt: Receipt, node: ChainNode | undefined, reported?: Failure): Promise<Result> {
  const { hash } = receipt;
  if (receipt.isSuccess) return { ending: await successOf(receipt, node), node, hash, receipt };
  const ending =
    node && hash && !hasRevertData(reported) ? await failureOfMined(node, hash, receipt, reported) : reported;
  if (!ending) throw new Misuse("the transaction failed, and only its node can tell why", [PASS_A_CLIENT]);
  return { ending, node, hash, receipt };
}

async function resultOfError(error: unknown, sentHash: Hex | undefined, context: Context): Promise<Result> {
  const { failure, receipt: attached, hash = sentHash, callToRetry, clientReceipt } = findingsIn(error);
  const node = nodeOf(context, rpcSenderOf(clientReceipt));
  // web3.js polls for the receipt itself, and gives up when a node is busy.
  if (node && sentHash && temporaryErrorKind(error)) {
    return resultOfReceipt(await waitForReceipt(node, { hash: sentHash, isSent: true }), node);
  }

  // Other errors can name a transaction too, such as "already known". The hash in such an error is not followed.
  const mayBeMined = failure || attached || sentHash;
  const fetched = node && hash && mayBeMined ? await fetchReceipt(node, hash).catch(() => undefined) : undefined;
  // The error of a failed call can have the hash of an equal transaction that succeeded earlier.
  const receipt = failure && fetched?.isSuccess ? undefined : (fetched ?? attached);
  if (receipt) return { ...(await resultOfReceipt(receipt, node, failure)), error };
  // A multicall gives empty data for a halt too. Made alone, the call shows which it was.
  const repeated = node && !hasRevertData(failure) ? await repeatCall(node, callToRetry) : undefined;
  if (repeated && (!failure || repeated.status === "halted")) return { ending: repeated, node, error };
  // With a node, a hash that has no receipt was never mined, and is dropped.
  // Without a node the hash is kept, so that a reader such as `etherChange` asks for a client.
  if (failure) return { ending: failure, node, hash: node ? undefined : hash, error };

  if (callToRetry && !node) {
    throw new Misuse("ethers 5 gives one error for a revert with no reason and for an address with no code", [
      PASS_A_CLIENT,
    ]);
  }
  throw error;
}

/** Calls a response's own `wait`, and calls it again while the node is busy. */
async function settleWait(wait: () => unknown, hash: Hex, timeout: number): Promise<Settled> {
  for (const backoff = new Backoff(); ; await backoff.pause()) {
    const settled = await settle(wait, timeout, `the wait for ${hash}`);
    const isBusy = "error" in settled && temporaryErrorKind(settled.error) !== undefined;
    if (!isBusy || backoff.waited >= timeout) return settled;
  }
}

async function resultOfResponse(response: Response, context: Context): Promise<Result> {
  const { hash, wait, isSent } = response;
  const { node, timeout } = context;
  if (node) return resultOfReceipt(await waitForReceipt(node, response), node);
  if (!wait) {
    const ifRead = isSent ? [] : ["If a read gave these 32 bytes, check them without outcomeOf."];
    throw new Misuse("the action gave a hash, and only its node has the receipt", [PASS_A_CLIENT, ...ifRead]);
  }
  const settled = await settleWait(wait, hash, timeout);
  if ("error" in settled) return resultOfError(settled.error, undefined, context);
  refuseReceiptWithoutStatus(settled.value);
  const receipt = receiptOf(settled.value);
  if (!receipt) throw new Misuse(`the wait for ${hash} gave no receipt`, [PASS_A_CLIENT]);
  return resultOfReceipt(receipt, node);
}

/**
 * Whether the node's receipt for a hash describes the same execution as the receipt that a client gave.
 * After a snapshot is restored, the same transaction can be mined again in another block, with another result.
 * A wallet's receipt for a failed batch of calls can have the hash of a bundle that succeeded.
 */
function isSameExecution(given: Receipt, fetched: Receipt): boolean {
  const isSameBlock = !given.blockHash || fetched.blockHash === given.blockHash;
  return isSameBlock && fetched.isSuccess === given.isSuccess;
}

/** Prefers the node's copy of a receipt, which has the fee fields that clients drop. */
async function resultOfGivenReceipt(given: Receipt, node: ChainNode | undefined): Promise<Result> {
  const fetched = node && given.hash ? await fetchReceipt(node, given.hash) : undefined;
  return resultOfReceipt(fetched && isSameExecution(given, fetched) ? fetched : given, node);
}

function resultOfUserOperation(operation: UserOperation, node: ChainNode | undefined): Result {
  const { hash, blockHash, blockNumber } = receiptOf(operation.bundleReceipt) ?? {};
  const { isSuccess, logs } = operation;
  const costs = { gasUsed: quantityOf(operation.gasUsed), fee: quantityOf(operation.fee) };
  const receipt = { isSuccess, logs, hash, blockHash, blockNumber, ...costs };
  return { ending: endingOfUserOperation(operation), node, hash, receipt, isUserOperation: true };
}

/** The hash in a bare `{ hash }`, which may be a transaction or a struct with one member. */
function hashInWrapper(value: unknown): Hex | undefined {
  return isRecord(value) && Object.keys(value).join() === "hash" ? hashOf(value.hash) : undefined;
}

export async function resultOf(action: unknown, context: Context): Promise<Result> {
  const settled = await settle(action, context.timeout, "the action");
  if ("error" in settled) return resultOfError(settled.error, settled.sentHash, context);
  const { value, sentHash } = settled;
  if (value === undefined || value === null) {
    throw new Misuse(`the action gave ${value}`, [
      "Pass the transaction or the call itself. A function must return it.",
    ]);
  }

  // An earlier outcome is passed on as the value, and `outcomeOf` reuses it.
  if (isOutcome(value)) return { ending: { status: "returned" }, value };

  const operation = userOperationOf(value);
  if (operation) return resultOfUserOperation(operation, context.node);

  const node = nodeOf(context, rpcSenderOf(value));
  const receipt = receiptOf(value);
  if (receipt) return resultOfGivenReceipt(receipt, node);
  refuseReceiptWithoutStatus(value);

  const wrappedHash = hashInWrapper(value);
  const response = sentHash ? { hash: sentHash, isSent: true } : responseOf(wrappedHash ?? value);
  if (!response) {
    await refuseUnlessRead(value, node);
    return { ending: { status: "returned" }, value };
  }
  const mayBeRead = wrappedHash || (context.unknownHashIsRead && !response.isSent);
  if (mayBeRead && node && !(await isKnownTransaction(node, response.hash))) {
    return { ending: { status: "returned" }, value };
  }
  return resultOfResponse(response, { ...context, node });
}

/** Gives a client to the result of an earlier `outcomeOf`. */
export async function withClient(result: Result, context: Context): Promise<Result> {
  if (result.node || !result.hash || result.isUserOperation) return { ...result, node: context.node };
  // The result was read without a node. The node has the whole fee, and can tell a halt from a revert.
  const fromNode = await resultOf(result.hash, context);
  const fetched = fromNode.receipt as Receipt;
  // The error of a failed call has no receipt, and can have the hash of an equal transaction that succeeded earlier.
  const isSame = result.receipt ? isSameExecution(result.receipt, fetched) : !fetched.isSuccess;
  if (!isSame) return { ...result, node: context.node, hash: result.receipt?.hash };
  return { ...fromNode, ending: hasRevertData(result.ending) ? result.ending : fromNode.ending, error: result.error };
}
