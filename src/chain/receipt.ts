// Fetches a transaction's receipt, or waits for it.
import { isLog, type Response, receiptOf, senderOf } from "../clients/receipt";
import type { Receipt } from "../core/execution";
import type { Hex } from "../core/hex";
import { isRecord, type Members } from "../core/objects";
import { Backoff, within } from "../core/timers";
import { toQuantity } from "../core/word";
import { refuseReceiptWithoutStatus } from "../inputs/execution";
import { Misuse } from "../inputs/misuse";
import { type ChainNode, malformedAnswer, objectIn } from "./node";
import { findTransactionWithNonce, isNonceUsed } from "./nonce";

/** In ms. How long a receipt may be missing after its nonce is used, when no recent block shows who used the nonce. */
const RECEIPT_DELAY = 2000;

export const MINE_OR_WAIT_LONGER =
  "If the node does not mine by itself, mine a block first. Otherwise, pass a longer { timeout }.";

/** The node's own receipt, which has the fee fields that clients drop. Gives nothing if the node has no receipt. */
export async function fetchReceipt(node: ChainNode, hash: Hex): Promise<Receipt | undefined> {
  const answer = await node.ask("eth_getTransactionReceipt", hash);
  if (answer === null) return undefined;
  const receipt = receiptOf(answer);
  if (receipt?.hash === hash && receipt.logs.every(isLog)) return receipt;
  refuseReceiptWithoutStatus(answer);
  throw malformedAnswer("eth_getTransactionReceipt", answer, "this transaction's receipt");
}

async function fetchTransaction(node: ChainNode, hash: Hex): Promise<Members | undefined> {
  const answer = await node.ask("eth_getTransactionByHash", hash);
  if (answer === null) return undefined;
  if (isRecord(answer)) return answer;
  throw malformedAnswer("eth_getTransactionByHash", answer, "a transaction");
}

/** Whether the node has a pending or a mined transaction with this hash. Does not wait. */
export async function isKnownTransaction(node: ChainNode, hash: Hex): Promise<boolean> {
  // The first request can miss a transaction that is moving from the pool into a block.
  return (await fetchTransaction(node, hash)) !== undefined || (await fetchReceipt(node, hash)) !== undefined;
}

/** The block that the node now has at a receipt's number. After a snapshot is restored, that can be another block. */
export async function fetchCurrentBlock(node: ChainNode, { blockNumber }: Receipt): Promise<Members | undefined> {
  if (blockNumber === undefined) return undefined;
  return objectIn(await node.attempt("eth_getBlockByNumber", toQuantity(blockNumber), false));
}

/** Fetches the receipt of a transaction that was mined, and throws if its block has been undone since `known` was read. */
export async function refetchReceipt(node: ChainNode, hash: Hex, known?: Receipt): Promise<Receipt> {
  const undone = (...reasons: string[]): Misuse =>
    new Misuse(`the node no longer has ${hash} in the block that it was mined in`, [
      "Read the outcome before a snapshot or a fixture is restored.",
      ...reasons,
    ]);

  const knownBlockHash = known?.blockHash;
  for (const backoff = new Backoff(); ; await backoff.pause()) {
    const receipt = await fetchReceipt(node, hash);
    if (receipt && knownBlockHash && receipt.blockHash !== knownBlockHash) throw undone();
    if (receipt) return receipt;

    // The receipt is missing. The block at its number tells a restored snapshot from a replica that lags.
    const blockHash = knownBlockHash && (await fetchCurrentBlock(node, known))?.hash;
    if (!blockHash) {
      if (!(await node.mayStillLag(backoff.waited))) throw undone("If none was restored, the node is lagging behind.");
    } else if (blockHash !== knownBlockHash) {
      throw undone();
    } else if (backoff.waited >= node.timeout) {
      throw new Misuse(`the node has the block of ${hash}, but gave no receipt within ${node.timeout} ms`);
    }
  }
}

// 32 bytes that are not a transaction's hash may be a private key, so the message leaves them out.
const unknownHash = (): Misuse =>
  new Misuse("the node does not know a transaction with this hash", [
    "The transaction may be on another node, replaced, or undone by a snapshot.",
    "If a read gave these 32 bytes, check them without outcomeOf.",
  ]);

function replaced(hash: Hex, nonce: bigint, replacement?: Hex): Misuse {
  const usedBy = replacement ?? "another transaction";
  return new Misuse(`${hash} was replaced, and will never be mined`, [`Its nonce, ${nonce}, was used by ${usedBy}.`]);
}

/** Polls for a receipt until the timeout. Stops earlier for a replaced transaction, and for a bare hash that the node lacks. */
export function waitForReceipt(node: ChainNode, response: Response): Promise<Receipt> {
  const { hash } = response;
  let { sender } = response;
  // "silent": the node has not answered yet. "unknown": the node has never shown the transaction.
  let state: "silent" | "unknown" | "pending" | "mined" = "silent";
  let nonceUsedSince: number | undefined;
  let hasTimedOut = false;

  async function updateState(): Promise<void> {
    const transaction = await fetchTransaction(node, hash);
    if (transaction) {
      state = transaction.blockNumber ? "mined" : "pending";
      sender = senderOf(transaction);
    } else if (state === "silent") {
      state = "unknown";
    }
  }

  async function refuseReplaced(waited: number): Promise<void> {
    if (!sender || !(await isNonceUsed(node, sender))) return;
    // The transaction itself may have used the nonce, in a block that some replicas do not have yet.
    const usedBy = await findTransactionWithNonce(node, sender);
    if (usedBy === hash) {
      state = "mined";
      return;
    }
    nonceUsedSince ??= waited;
    if (usedBy || waited - nonceUsedSince >= RECEIPT_DELAY) throw replaced(hash, sender.nonce, usedBy);
  }

  async function poll(): Promise<Receipt> {
    for (const backoff = new Backoff(); !hasTimedOut; await backoff.pause()) {
      const receipt = await fetchReceipt(node, hash);
      if (receipt) return receipt;
      if (state !== "mined") await updateState();
      // Anvil often needs one pause to mine, so the nonce is not checked in the first round.
      if (state !== "mined" && backoff.waited > 0) await refuseReplaced(backoff.waited);
      if (state === "unknown" && !response.isSent && !(await node.mayStillLag(backoff.waited))) break;
    }
    throw unknownHash();
  }

  function onTimeout(): Misuse {
    hasTimedOut = true;
    const limit = `within the timeout of ${node.timeout} ms`;
    const whyBusy = node.whyBusy();
    if (state === "silent" || whyBusy.length > 0) return new Misuse(`the node did not answer ${limit}`, whyBusy);
    if (state === "mined") return new Misuse(`${hash} was mined, but the node gave no receipt ${limit}`);
    if (sender && nonceUsedSince !== undefined) return replaced(hash, sender.nonce);
    if (state === "unknown") return unknownHash();
    return new Misuse(`${hash} was not mined ${limit}`, [MINE_OR_WAIT_LONGER]);
  }

  // The poll starts after the timer, so that this timeout comes before that of a request.
  return within(node.timeout, Promise.resolve().then(poll), onTimeout);
}
