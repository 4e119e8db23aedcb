// Finds the block that a transaction was mined in.
import { hashOf, quantityOf } from "../clients/receipt";
import type { Label, Receipt } from "../core/execution";
import type { Hex } from "../core/hex";
import { isRecord, type Members } from "../core/objects";
import { isHash, toQuantity } from "../core/word";
import { Misuse } from "../inputs/misuse";
import { showAddress } from "../matchers/transaction/show-address";
import { withLabels } from "../report/labels";
import { type ChainNode, malformedAnswer } from "./node";
import { fetchCurrentBlock, refetchReceipt } from "./receipt";

/** A mined transaction, whose block the node still has. */
export interface Mined {
  readonly node: ChainNode;
  readonly hash: Hex;
  readonly receipt: Receipt;
  readonly labels: readonly Label[];
  /** The block, as the node gave it. */
  readonly block: Members;
  /** The number of the block, as JSON-RPC takes it. */
  readonly blockTag: Hex;
  /** The number of the block before it. */
  readonly parentTag: Hex;
  /** The hashes of the block's transactions that ran before this one, in order. */
  readonly earlier: readonly Hex[];
  /** The hashes of those that ran after it, in order. */
  readonly later: readonly Hex[];
}

/** An address for a message, with its label if it has one. */
export function nameOf(address: Hex, labels: readonly Label[]): string {
  return withLabels(labels, () => showAddress(address));
}

const hasBlockAndSender = ({ blockNumber, blockHash, from }: Receipt): boolean =>
  Boolean(blockNumber && blockHash && from);

/** Throws if a snapshot has undone the block. A lagging replica is waited for. */
async function fetchReceiptAndBlock(
  node: ChainNode,
  hash: Hex,
  known: Receipt | undefined,
): Promise<[Receipt, unknown]> {
  // The usual case takes one request: the block with the receipt's number still has the receipt's block hash.
  const current = known && hasBlockAndSender(known) && (await fetchCurrentBlock(node, known));
  if (current && hashOf(current.hash) === known.blockHash) return [known, current];
  const receipt = await refetchReceipt(node, hash, known);
  if (!hasBlockAndSender(receipt)) throw malformedAnswer("eth_getTransactionReceipt", receipt, "a whole receipt");
  return [receipt, await node.askExisting("eth_getBlockByHash", receipt.blockHash, false)];
}

export async function findMined(
  node: ChainNode,
  hash: Hex,
  knownReceipt: Receipt | undefined,
  labels: readonly Label[],
): Promise<Mined> {
  const [receipt, block] = await fetchReceiptAndBlock(node, hash, knownReceipt);
  if (!isRecord(block)) throw malformedAnswer("eth_getBlockByHash", block, "an object");
  const listed = Array.isArray(block.transactions) && block.transactions.every(isHash) ? block.transactions : [];
  const hashes = listed.map((other) => other.toLowerCase() as Hex);
  const index = hashes.indexOf(hash);
  if (index === -1) throw malformedAnswer("eth_getBlockByHash", block, "this transaction's block");
  const number = receipt.blockNumber as bigint;
  return {
    node,
    hash,
    receipt,
    labels,
    block,
    blockTag: toQuantity(number),
    parentTag: toQuantity(number - 1n),
    earlier: hashes.slice(0, index),
    later: hashes.slice(index + 1),
  };
}

export function timestampOf({ block }: Mined): bigint {
  const timestamp = quantityOf(block.timestamp);
  if (timestamp === undefined) throw new Misuse("the node's block has no timestamp");
  return timestamp;
}
