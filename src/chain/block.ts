// Where a mined transaction lies.
import type { Receipt } from "../core/execution";
import type { Hex } from "../core/hex";
import type { Members } from "../core/objects";
import { isHash, toQuantity } from "../core/word";
import { Misuse } from "../inputs/misuse";
import { count } from "../report/text";
import { type ChainNode, nonsense } from "./node";
import { fetchReceipt } from "./receipt";

export interface Mined {
  readonly node: ChainNode;
  readonly hash: Hex;
  readonly receipt: Receipt;
  /** The numbers of its block and of the one before, as JSON-RPC takes them. */
  readonly at: Hex;
  readonly before: Hex;
}

export interface Block {
  readonly fields: Members;
  readonly hashes: readonly Hex[];
}

/** Asks for the receipt again: after a snapshot is restored, the same numbers name other blocks. */
export async function locate(node: ChainNode, hash: Hex, blockHash: Hex | undefined): Promise<Mined> {
  const receipt = await fetchReceipt(node, hash);
  if (!receipt || (blockHash && receipt.blockHash !== blockHash)) {
    throw new Misuse(`the node no longer has ${hash} in the block that it was mined in`, [
      "Read a balance's change before a snapshot or a fixture is restored.",
    ]);
  }
  if (!receipt.blockNumber || !receipt.from) throw nonsense("eth_getTransactionReceipt", receipt, "a whole receipt");
  return { node, hash, receipt, at: toQuantity(receipt.blockNumber), before: toQuantity(receipt.blockNumber - 1n) };
}

export async function fetchBlock({ node, hash, receipt }: Mined): Promise<Block> {
  const fields = await node.askObject("eth_getBlockByHash", receipt.blockHash, false);
  const listed = Array.isArray(fields.transactions) && fields.transactions.every(isHash) ? fields.transactions : [];
  const hashes = listed.map((other) => other.toLowerCase() as Hex);
  if (!hashes.includes(hash)) throw nonsense("eth_getBlockByHash", fields, "this transaction's block");
  return { fields, hashes };
}

/** The difference between two blocks is a transaction's own only if it is alone in the second. */
export function refuseSharedBlock({ hashes }: Block): void {
  if (hashes.length === 1) return;
  throw new Misuse(
    `the transaction shares its block with ${count(hashes.length - 1, "other")}, and the node has no state diff`,
    ["Mine it in a block of its own, or use a node that has prestateTracer, such as Anvil or Hardhat 3."],
  );
}
