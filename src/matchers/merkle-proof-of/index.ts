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
import { hintOf } from "../suspects";
import { type Leaf, readHashedLeaf, readValuesLeaf } from "./leaf";

/** A proof does not say which side each sibling is on, so finding an unsorted tree is a search, of this many hashes. */
const SEARCH = 2 ** 14;
/** How many of the other leaves are searched for in an unsorted tree too. */
const SEARCHED_LEAVES = 2;
const UNSORTED = "The tree hashed its pairs unsorted, but MerkleProof sorts each pair.";
const EMPTY =
  "The proof is empty, so the leaf would have to be the root. merkletreejs gives that for a leaf that its tree lacks.";

function readProof(value: unknown): Uint8Array[] {
  if (!Array.isArray(value)) refuse(value, "the subject", "an array of hashes", [], show);
  new Budget("the subject").spend(value.length * WORD_SIZE);
  return Array.from(value, (node, index) => {
    const [role, advice] = [`the subject at [${index}]`, proofAdviceFor(node)];
    if (advice) throw new Misuse(`${role} is not a hash`, [advice]);
    return readSized(unwrap(node), role, "a hash", WORD_SIZE);
  });
}

function diagnose(leaf: Leaf, proof: Uint8Array[], root: Uint8Array): string[] {
  const suspects = leaf.suspects();
  const sorted = hintOf(suspects, (hash) => sameBytes(sortedRoot(hash, proof), root));
  if (sorted.length > 0) return sorted;
  if (proof.length === 0) return [EMPTY];
  if (sameBytes(sortedRoot(leaf.hash, proof.toReversed()), root))
    return ["The proof is reversed: it starts at the root's end, not at the leaf's."];
  if (reachesRootUnsorted(leaf.hash, proof, root, SEARCH)) return [UNSORTED];
  const unsorted = hintOf(suspects.slice(0, SEARCHED_LEAVES), (hash) =>
    reachesRootUnsorted(hash, proof, root, SEARCH / 4),
  );
  return unsorted.length > 0 ? [UNSORTED, ...unsorted] : [];
}

export const merkleProofOf: Matcher = {
  arity: 2,
  check(subject, [leafValue, options]) {
    const proof = readProof(subject);
    const form = readForm(options, [["root"], ["root", "types"], ["root", "types", "encoding"]]);
    const root = readSized(form.root, "the root", "a hash", WORD_SIZE);
    const leaf =
      form.types === undefined ? readHashedLeaf(leafValue) : readValuesLeaf(leafValue, form.types, form.encoding);
    const reached = sortedRoot(leaf.hash, proof);
    return {
      holds: sameBytes(reached, root),
      expectation: (to) => `${show(subject)} ${to} be a Merkle proof of ${show(leafValue)}`,
      whyNot: () => [
        ...diagnose(leaf, proof, root),
        "It leads to another root.",
        ...(form.types ? [`The leaf hashes to ${toHex(leaf.hash)}.`] : []),
        ...hashDiff(reached, root),
      ],
    };
  },
};
