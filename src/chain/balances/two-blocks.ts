// Checks that a transaction alone explains the difference between its block and the block before.
// Other transactions in the block, and edits such as `setBalance`, add to that difference.
import { hashOf } from "../../clients/receipt";
import { keccak256 } from "../../core/hash";
import { toBytes, toHex } from "../../core/hex";
import { Misuse } from "../../inputs/misuse";
import { count } from "../../report/text";
import type { Mined } from "../block";
import { objectIn } from "../node";

export function sharedBlockMisuse({ earlier, later }: Mined): Misuse {
  const others = count(earlier.length + later.length, "other");
  return new Misuse(`the transaction shares its block with ${others}, and the node has no state diff`, [
    "Mine it in a block of its own, or use a node that has prestateTracer, such as Anvil or Hardhat 3.",
  ]);
}

export const isAlone = ({ earlier, later }: Mined): boolean => earlier.length === 0 && later.length === 0;

export function refuseSharedBlock(mined: Mined): void {
  if (!isAlone(mined)) throw sharedBlockMisuse(mined);
}

export function editedBlockMisuse(): Misuse {
  return new Misuse("the state of the transaction's block was edited after it was mined", [
    "setBalance, setStorageAt and setCode write into the latest block, and no trace tells this transaction's part.",
    "Read the change before the edit, or mine a block between the two.",
  ]);
}

/**
 * Hardhat and Anvil apply `setBalance`, `setStorageAt` and `setCode` to the latest block, but leave its header as it is.
 * After such an edit, the root of any account's Merkle proof differs from the header's state root. The answer is
 * "unknown" where the node gives no proof, as on a fork.
 */
export async function checkBlockState(mined: Mined): Promise<"asMined" | "edited" | "unknown"> {
  const { node, receipt, block, blockTag } = mined;
  const stateRoot = hashOf(block.stateRoot);
  if (!stateRoot) return "unknown";
  const answer = await node.attempt("eth_getProof", receipt.from, [], blockTag);
  const proof = objectIn(answer)?.accountProof;
  const rootNode = Array.isArray(proof) && toBytes(proof[0]);
  if (!rootNode) return "unknown";
  return toHex(keccak256(rootNode)) === stateRoot ? "asMined" : "edited";
}
