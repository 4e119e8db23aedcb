import { firstDifference, sameBytes, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";

// One buffer for all pairs: a search hashes tens of thousands.
const pair = new Uint8Array(2 * WORD_SIZE);

function hashPair(left: Uint8Array, right: Uint8Array): Uint8Array {
  pair.set(left);
  pair.set(right, WORD_SIZE);
  return keccak256(pair);
}

/** The root that OpenZeppelin's `MerkleProof` arrives at: it sorts each pair before it hashes it. */
export function sortedRoot(leaf: Uint8Array, proof: readonly Uint8Array[]): Uint8Array {
  return proof.reduce((node, sibling) => {
    const index = firstDifference(node, sibling);
    return node[index] < sibling[index] ? hashPair(node, sibling) : hashPair(sibling, node);
  }, leaf);
}

/**
 * Whether some choice of left and right at each level leads to the root. All choices would take 2^(length + 1) hashes,
 * so only the first leaves of the tree are tried, as many as `maxHashes` pays for: in their paths, the upper levels
 * all have the sibling on the right.
 */
export function reachesRootUnsorted(
  leaf: Uint8Array,
  proof: readonly Uint8Array[],
  root: Uint8Array,
  maxHashes: number,
): boolean {
  let freeLevels = Math.min(proof.length, Math.floor(Math.log2(maxHashes)));
  while (freeLevels > 0 && 2 ** freeLevels * (2 + proof.length - freeLevels) > maxHashes) freeLevels--;
  if (proof.length > maxHashes) return false;
  const climb = (node: Uint8Array, level: number): boolean =>
    level === freeLevels
      ? sameBytes(proof.slice(level).reduce(hashPair, node), root)
      : climb(hashPair(node, proof[level]), level + 1) || climb(hashPair(proof[level], node), level + 1);
  return climb(leaf, 0);
}
