import { unwrap } from "../clients/values";
import { encodeAbi, encodePacked, isPackable } from "../core/abi/coding";
import { sameBytes, WORD_SIZE } from "../core/bytes";
import { keccak256 } from "../core/hash";
import { toHex } from "../core/hex";
import { reachesRootUnsorted, sortedRoot } from "../core/merkle";
import { readTypes } from "../inputs/abi-types";
import { readValues } from "../inputs/abi-values";
import { readSized } from "../inputs/bytes";
import { Budget } from "../inputs/limits";
import { refuse } from "../inputs/misuse";
import { readForm } from "../inputs/options";
import { hashDiff } from "../report/bytes-diff";
import { show } from "../report/show";
import type { Matcher } from "./matcher";

/** A proof does not say which side each sibling is on, so finding an unsorted tree is a search, of this many hashes. */
const SEARCH = 2 ** 14;
const UNSORTED = "The tree hashed its pairs unsorted, but MerkleProof sorts each pair: sort them too.";

interface Leaf {
  readonly hash: Uint8Array;
  /** What the tree may hold in its place, and the words for that. */
  alternatives(): [hash: Uint8Array, hint: string][];
}

function readProof(value: unknown): Uint8Array[] {
  if (!Array.isArray(value)) refuse(value, "the subject", "an array of hashes", [], show);
  new Budget("the subject").spend(value.length * WORD_SIZE);
  return Array.from(value, (node, index) => readSized(unwrap(node), `the subject at [${index}]`, "a hash", WORD_SIZE));
}

function readLeaf(leaf: unknown, typeList: unknown): Leaf {
  if (typeList === undefined) {
    if (Array.isArray(leaf)) refuse(leaf, "the leaf", "a hash", ["To have its values hashed, pass their types."], show);
    const hash = readSized(leaf, "the leaf", "a hash", WORD_SIZE);
    return {
      hash,
      alternatives: () => [[keccak256(hash), "The tree holds the leaf hashed once more: pass its hash."]],
    };
  }
  const types = readTypes(typeList);
  const values = readValues(types, leaf, "the leaf");
  const hashedOnce = keccak256(encodeAbi(types, values));
  const hint = (encoder: string): string =>
    `The tree hashed ${encoder}(…) of the leaf once; StandardMerkleTree hashes it again.`;
  return {
    hash: keccak256(hashedOnce),
    alternatives() {
      const found: [Uint8Array, string][] = [[hashedOnce, hint("abi.encode")]];
      if (types.members.every(({ type }) => isPackable(type)))
        found.push([keccak256(encodePacked(types, values)), hint("abi.encodePacked")]);
      return found;
    },
  };
}

function diagnose(leaf: Leaf, proof: Uint8Array[], root: Uint8Array): string[] {
  const alternatives = leaf.alternatives();
  const sorted = alternatives.find(([hash]) => sameBytes(sortedRoot(hash, proof), root));
  if (sorted) return [sorted[1]];
  if (reachesRootUnsorted(leaf.hash, proof, root, SEARCH)) return [UNSORTED];
  const unsorted = alternatives.find(([hash]) => reachesRootUnsorted(hash, proof, root, SEARCH / 4));
  return unsorted ? [unsorted[1], UNSORTED] : [];
}

export const merkleProofOf: Matcher = {
  arity: 2,
  check(subject, [leafValue, options]) {
    const proof = readProof(subject);
    const form = readForm(options, [["root"], ["root", "types"]]);
    const root = readSized(form.root, "the root", "a hash", WORD_SIZE);
    const leaf = readLeaf(leafValue, form.types);
    const reached = sortedRoot(leaf.hash, proof);
    return {
      holds: sameBytes(reached, root),
      expectation: (to) => `${show(subject)} ${to} be a Merkle proof of ${show(leafValue)}`,
      whyNot: () => [
        "It leads to another root.",
        ...(form.types ? [`The leaf hashes to ${toHex(leaf.hash)}.`] : []),
        ...diagnose(leaf, proof, root),
        ...hashDiff(reached, root),
      ],
    };
  },
};
