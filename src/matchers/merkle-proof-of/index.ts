// merkleProofOf: a proof leads from a leaf to a root, as OpenZeppelin's `MerkleProof` checks it.
import type { MerkleTree } from "../../../types/values";
import { proofAdviceFor } from "../../clients";
import { unwrap } from "../../clients/values";
import { sameBytes, WORD_SIZE } from "../../core/bytes";
import { toHex } from "../../core/hex";
import { reachesRootUnsorted, sortedRoot } from "../../core/merkle";
import { readSized } from "../../inputs/bytes";
import { Budget } from "../../inputs/limits";
import { Misuse, refuse } from "../../inputs/misuse";
import { readForm } from "../../inputs/options";
import { hashDiff } from "../../report/bytes-diff";
import { show } from "../../report/show";
import type { Matcher } from "../matcher";
import { findHint } from "../mistakes";
import { type Leaf, readHashedLeaf, readValuesLeaf } from "./leaf";

const FORMS = [["root"], ["root", "types"], ["root", "types", "encoding"]] as const;

/** How many hashes a failure may spend on finding the leaf in a tree with unsorted pairs. */
const MAX_SEARCH_HASHES = 2 ** 14;
/** The same search is made for this many of the mistaken leaves, each with a quarter of the hashes. */
const SEARCHED_MISTAKES = 2;

const REVERSED = "The proof is reversed: it starts at the root's end, not at the leaf's.";
const UNSORTED = "The tree hashed its pairs unsorted, but MerkleProof sorts each pair.";
const EMPTY =
  "The proof is empty, so the leaf would have to be the root. merkletreejs gives that for a leaf that its tree lacks.";

function readProof(value: unknown): Uint8Array[] {
  if (!Array.isArray(value)) refuse(value, "the subject", "an array of hashes", [], show);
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

export const merkleProofOf: Matcher = {
  arity: 2,
  check(subject, [leafValue, options]) {
    const proof = readProof(subject);
    const tree = readForm<MerkleTree, typeof FORMS>(options, FORMS);
    const root = readSized(tree.root, "the root", "a hash", WORD_SIZE);
    const leaf =
      tree.types === undefined ? readHashedLeaf(leafValue) : readValuesLeaf(leafValue, tree.types, tree.encoding);
    const computedRoot = sortedRoot(leaf.hash, proof);
    return {
      holds: sameBytes(computedRoot, root),
      expectation: (to) => `${show(subject)} ${to} be a Merkle proof of ${show(leafValue)}`,
      whyNot: () => [
        ...diagnose(leaf, proof, root),
        "It leads to another root.",
        ...(tree.types ? [`The leaf hashes to ${toHex(leaf.hash)}.`] : []),
        ...hashDiff(computedRoot, root),
      ],
    };
  },
};
