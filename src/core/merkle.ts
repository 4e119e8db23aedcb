// Follows a Merkle proof from a leaf to the root.
import { firstDifference, sameBytes, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";

// All pairs share one buffer, because `reachesRootUnsorted` hashes tens of thousands of them.
const pair = new Uint8Array(2 * WORD_SIZE);

function hashPair(left: Uint8Array, right: Uint8Array): Uint8Array {
  pair.set(left);
  pair.set(right, WORD_SIZE);
  return keccak256(pair);
}

function hashSortedPair(node: Uint8Array, sibling: Uint8Array): Uint8Array {
  const index = firstDifference(node, sibling);
  return node[index] < sibling[index] ? hashPair(node, sibling) : hashPair(sibling, node);
}

/** The root that OpenZeppelin's `MerkleProof` computes. That library sorts each pair before it hashes the pair. */
export function sortedRoot(leaf: Uint8Array, proof: readonly Uint8Array[]): Uint8Array {
  return proof.reduce(hashSortedPair, leaf);
}

/** How many of the lowest levels can be tried with the sibling on both sides, for at most `maxHashes` hashes. */
function affordableLevels(proofLength: number, maxHashes: number): number {
  // Each of the 2^levels paths costs about two hashes in the levels that branch, and one in each level above them.
  const cost = (levels: number): number => 2 ** levels * (2 + proofLength - levels);
  let levels = 0;
  while (levels < proofLength && cost(levels + 1) <= maxHashes) levels++;
  return levels;
}

/**
 * True if the proof leads to the root in a tree that does not sort its pairs. A proof does not say which side each
 * sibling is on, so both sides are tried. If that would take more than `maxHashes` hashes, the upper levels are tried
 * only with the sibling on the right. That still finds the first leaves of a deep tree.
 */
export function reachesRootUnsorted(
  leaf: Uint8Array,
  proof: readonly Uint8Array[],
  root: Uint8Array,
  maxHashes: number,
): boolean {
  if (proof.length > maxHashes) return false;
  const branchingLevels = affordableLevels(proof.length, maxHashes);
  const upperSiblings = proof.slice(branchingLevels);

  function reachesRoot(node: Uint8Array, level: number): boolean {
    if (level === branchingLevels) return sameBytes(upperSiblings.reduce(hashPair, node), root);
    const sibling = proof[level];
    return reachesRoot(hashPair(node, sibling), level + 1) || reachesRoot(hashPair(sibling, node), level + 1);
  }
  return reachesRoot(leaf, 0);
}
