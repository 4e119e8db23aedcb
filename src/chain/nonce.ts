// Finds out whether a transaction's nonce has been used, and by which transaction.
// A node that refuses these requests only delays the report of a replacement, so their errors are ignored.
import { hashOf, quantityOf, type Sender, senderOf } from "../clients/receipt";
import type { Hex } from "../core/hex";
import { type ChainNode, objectIn, recordsIn } from "./node";

const BLOCKS_TO_SEARCH = 8;

export async function isNonceUsed(node: ChainNode, { from, nonce }: Sender): Promise<boolean> {
  const answer = await node.attempt("eth_getTransactionCount", from, "latest");
  return "result" in answer && (quantityOf(answer.result) ?? 0n) > nonce;
}

/** The hash of the transaction with this sender and nonce, if it is in one of the latest blocks. */
export async function findTransactionWithNonce(node: ChainNode, { from, nonce }: Sender): Promise<Hex | undefined> {
  let block = objectIn(await node.attempt("eth_getBlockByNumber", "latest", true));
  for (let searched = 1; block; searched++) {
    for (const transaction of recordsIn(block.transactions)) {
      const sender = senderOf(transaction);
      if (sender?.from === from && sender.nonce === nonce) return hashOf(transaction.hash);
    }
    if (searched === BLOCKS_TO_SEARCH) break;
    block = objectIn(await node.attempt("eth_getBlockByHash", block.parentHash, true));
  }
  return undefined;
}
