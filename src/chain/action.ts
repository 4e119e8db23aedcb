// From what the user did to how it ended.
import { isUnsentCall, rpcSenderOf, watchForHash } from "../clients";
import { findingsIn, isError } from "../clients/error";
import type { Send } from "../clients/library";
import { type Response, receiptOf, responseOf } from "../clients/receipt";
import type { Ending, Failure, Receipt } from "../core/execution";
import type { Hex } from "../core/hex";
import { isThenable } from "../core/objects";
import { Misuse } from "../inputs/misuse";
import { failureOfMined, repeatCall } from "./failure";
import { ChainNode, PASS_A_CLIENT } from "./node";
import { fetchReceipt, MINE_IT, waitForReceipt } from "./receipt";
import { within } from "./timers";

export interface Context {
  readonly node?: ChainNode;
  readonly timeout: number;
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

type Settled = ({ readonly value: unknown } | { readonly error: unknown }) & { readonly seenHash?: Hex };

function settle(action: unknown, timeout: number, noun: string): Promise<Settled> {
  async function run(): Promise<Settled> {
    let watched: { hash?: unknown } | undefined;
    const seenHash = (): Hex | undefined => responseOf(watched?.hash)?.hash;
    try {
      const pending: unknown = typeof action === "function" ? action() : action;
      watched = isThenable(pending) ? watchForHash(pending) : undefined;
      const value = await pending;
      return isError(value) && "stack" in value ? { error: value } : { value, seenHash: seenHash() };
    } catch (error) {
      return { error, seenHash: seenHash() };
    }
  }
  return within(timeout, run(), () => new Misuse(`${noun} did not end within the timeout of ${timeout} ms`, [MINE_IT]));
}

async function ofReceipt(receipt: Receipt, node: ChainNode | undefined, known?: Failure): Promise<Result> {
  const { hash } = receipt;
  if (receipt.isSuccess) return { ending: { status: "success" }, node, hash, receipt };
  const hasBytes = known?.status === "reverted" && known.data?.length;
  if (known && (hasBytes || !node || !hash)) return { ending: known, node, hash, receipt };
  if (!node || !hash) throw new Misuse("the transaction failed, and only its node can tell why", [PASS_A_CLIENT]);
  return { ending: await failureOfMined(node, hash, receipt, known), node, hash, receipt };
}

/** The user's client, or else the one that the action leads to. */
const nodeOf = ({ node, timeout }: Context, send: Send | undefined): ChainNode | undefined =>
  node ?? (send && new ChainNode(send, timeout));

async function ofError(error: unknown, seenHash: Hex | undefined, context: Context): Promise<Result> {
  const { failure, receipt: given, hash = seenHash, callToRetry, send } = findingsIn(error);
  const node = nodeOf(context, send);
  // An error that is no revert may still name a transaction. It counts only if the client saw that one being sent.
  const isMined = failure || given || seenHash;
  const fetched = node && hash && isMined ? await fetchReceipt(node, hash).catch(() => undefined) : undefined;
  // A call can have the hash of a transaction that succeeded.
  const receipt = failure && fetched?.isSuccess ? undefined : (fetched ?? given);
  if (receipt) return ofReceipt(receipt, node, failure);
  if (failure) return { ending: failure, node, hash: node ? undefined : hash };

  if (callToRetry && !node) {
    throw new Misuse("ethers 5 gives one error for a revert with no reason and for an address with no code", [
      PASS_A_CLIENT,
    ]);
  }
  const repeated = node && (await repeatCall(node, callToRetry));
  if (repeated) return { ending: repeated, node };
  throw error;
}

async function ofResponse({ hash, wait }: Response, context: Context): Promise<Result> {
  const { node, timeout } = context;
  if (node) return ofReceipt(await waitForReceipt(node, hash, wait !== undefined), node);
  if (!wait)
    throw new Misuse("the action gave a hash, and only its node has the receipt", [
      PASS_A_CLIENT,
      "If a read gave these 32 bytes, check them without outcomeOf.",
    ]);
  const settled = await settle(wait, timeout, `the wait for ${hash}`);
  if ("error" in settled) return { ...(await ofError(settled.error, undefined, context)), error: settled.error };
  const receipt = receiptOf(settled.value);
  if (!receipt) throw new Misuse(`the wait for ${hash} gave no receipt`, [PASS_A_CLIENT]);
  return ofReceipt(receipt, node);
}

/** Taken for the value of a read, these would pass every check that nothing reverted. */
function refuseNoAction(value: unknown): void {
  if (value === undefined || value === null) {
    throw new Misuse(`the action gave ${value}`, [
      "Pass the transaction or the call itself. A function must return it.",
    ]);
  }
  if (typeof value === "function" || isUnsentCall(value))
    throw new Misuse("the action gave a call that was not made or sent");
  const isAction = (item: unknown): unknown => isThenable(item) || receiptOf(item) || responseOf(item)?.wait;
  if (Array.isArray(value) && value.some(isAction))
    throw new Misuse("the action gave several transactions", ["Pass one at a time."]);
}

export async function resultOf(action: unknown, given: Context): Promise<Result> {
  const settled = await settle(action, given.timeout, "the action");
  if ("error" in settled) return { ...(await ofError(settled.error, settled.seenHash, given)), error: settled.error };
  const { value, seenHash } = settled;
  refuseNoAction(value);

  const receipt = receiptOf(value);
  const response = receipt ? undefined : responseOf(seenHash ?? value);
  if (!receipt && !response) return { ending: { status: "returned" }, value };
  const node = nodeOf(given, rpcSenderOf(value));
  if (response) return ofResponse(response, { ...given, node });
  const fetched = node && receipt?.hash ? await fetchReceipt(node, receipt.hash) : undefined;
  // After a snapshot is restored, the same transaction can be mined again, to another end.
  const isSame = fetched && (!receipt?.blockHash || fetched.blockHash === receipt.blockHash);
  return ofReceipt(isSame ? fetched : (receipt as Receipt), node);
}
