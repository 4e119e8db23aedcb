import type { AbiType, Bytes } from "../../../types/values";
import { proofAdviceFor } from "../../clients";
import { unwrap } from "../../clients/values";
import { sameBytes, WORD_SIZE } from "../../core/bytes";
import { toHex } from "../../core/hex";
import { reachesRootUnsorted, sortedRoot } from "../../core/merkle";
import { readSized } from "../../inputs/bytes";
import { Budget } from "../../inputs/limits";
import { Misuse, refuseData } from "../../inputs/misuse";
import { readForm } from "../../inputs/options";
import { hashDiff } from "../../report/bytes-diff";
import { show } from "../../report/show";
import type { Check } from "../matcher";
import { findHint } from "../mistakes";
import { type Leaf, type LeafEncoding, readHashedLeaf, readValuesLeaf } from "./leaf";

/** How many hashes a failure may spend on finding the leaf in a tree with unsorted pairs. */
const MAX_SEARCH_HASHES = 2 ** 14;
/** The same search is made for this many of the mistaken leaves, each with a quarter of the hashes. */
const SEARCHED_MISTAKES = 2;

const REVERSED = "The proof is reversed: it starts at the root's end, not at the leaf's.";
const UNSORTED = "The tree hashed its pairs unsorted, but MerkleProof sorts each pair.";
const EMPTY =
  "The proof is empty, so the leaf would have to be the root. merkletreejs gives that for a leaf that its tree lacks.";

function readProof(value: unknown): Uint8Array[] {
  if (!Array.isArray(value)) refuseData(value, "the subject", "an array of hashes");
  new Budget("the subject").spend(value.length * WORD_SIZE);
  return Array.from(value, (node, index) => {
    const role = `the subject at [${index}]`;
    const advice = proofAdviceFor(node);
    if (advice) throw new Misuse(`${role} is not a hash`, [advice]);
    return readSized(unwrap(node), role, "a hash", WORD_SIZE);
  });
}

/** Names the mistake that makes the proof lead to the root, if there is one. */
function diagnose(leaf: Leaf, proof: Uint8Array[], root: Uint8Array): readonly string[] {
  const mistakes = leaf.mistakes();
  const leafHint = findHint(mistakes, (hash) => sameBytes(sortedRoot(hash, proof), root));
  if (leafHint.length > 0) return leafHint;
  if (proof.length === 0) return [EMPTY];
  if (sameBytes(sortedRoot(leaf.hash, proof.toReversed()), root)) return [REVERSED];
  if (reachesRootUnsorted(leaf.hash, proof, root, MAX_SEARCH_HASHES)) return [UNSORTED];
  const unsortedLeafHint = findHint(mistakes.slice(0, SEARCHED_MISTAKES), (hash) =>
    reachesRootUnsorted(hash, proof, root, MAX_SEARCH_HASHES / 4),
  );
  return unsortedLeafHint.length > 0 ? [UNSORTED, ...unsortedLeafHint] : [];
}

export interface MerkleTree {
  root: Bytes;
  /** The Solidity types of the leaf's values, which are then hashed as `StandardMerkleTree` does. */
  types?: readonly AbiType[] | undefined;
  /** Hash the values once, after `abi.encodePacked` or `abi.encode`. `StandardMerkleTree` hashes them twice. */
  encoding?: LeafEncoding | undefined;
}

/**
 * Asserts a proof that OpenZeppelin's `MerkleProof.verify` accepts, for a 32-byte leaf or for values with types.
 * @example expect(proof).merkleProofOf([wallet, 100], { root, types: ["address", "uint256"] })
 */
export function merkleProofOf(leaf: Bytes | readonly unknown[], tree: MerkleTree): Check {
  const given = readForm(tree, [["root"], ["root", "types"], ["root", "types", "encoding"]]);
  const root = readSized(given.root, "the root", "a hash", WORD_SIZE);
  const hashed = given.types === undefined ? readHashedLeaf(leaf) : readValuesLeaf(leaf, given.types, given.encoding);
  return (subject) => {
    const proof = readProof(subject);
    const computedRoot = sortedRoot(hashed.hash, proof);
    return {
      holds: sameBytes(computedRoot, root),
      expectation: (to) => `${show(subject)} ${to} be a Merkle proof of ${show(leaf)}`,
      whyNot: () => [
        ...diagnose(hashed, proof, root),
        "It leads to another root.",
        ...(given.types ? [`The leaf hashes to ${toHex(hashed.hash)}.`] : []),
        ...hashDiff(computedRoot, root),
      ],
    };
  };
}
