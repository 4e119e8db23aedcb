import { concatBytes, firstDifference, sameBytes } from "./bytes";
import { keccak256 } from "./hash";

const hashPair = (left: Uint8Array, right: Uint8Array): Uint8Array => keccak256(concatBytes([left, right]));

/** The root that OpenZeppelin's `MerkleProof` arrives at: it sorts each pair before it hashes it. */
export function sortedRoot(leaf: Uint8Array, proof: readonly Uint8Array[]): Uint8Array {
  return proof.reduce((node, sibling) => {
    const index = firstDifference(node, sibling);
    return node[index] < sibling[index] ? hashPair(node, sibling) : hashPair(sibling, node);
  }, leaf);
}

/** Whether some choice of left and right at each level leads to the root. It takes 2^length hashes. */
export function reachesRootInSomeOrder(node: Uint8Array, proof: readonly Uint8Array[], root: Uint8Array): boolean {
  if (proof.length === 0) return sameBytes(node, root);
  const [sibling, ...rest] = proof;
  return [hashPair(node, sibling), hashPair(sibling, node)].some((parent) =>
    reachesRootInSomeOrder(parent, rest, root),
  );
}
