import { SimpleMerkleTree, StandardMerkleTree } from "@openzeppelin/merkle-tree";
import { AbiCoder, concat, getBytes, id, keccak256, solidityPackedKeccak256 } from "ethers";
import { describeMatcher, fails, holds, LARGE, misuse, TOO_LARGE } from "../support/cases";
import { LOWER, MIB, OTHER, word } from "../support/values";

const types = ["address", "uint256"];
const claim = [LOWER, 5n];
const tree = StandardMerkleTree.of([claim, [OTHER, 6n], [OTHER, 7n], [OTHER, 8n]], types);
const { root } = tree;
const proof = tree.getProof(claim);
const [low, high] = [word(1), word(2)];
const pair = (left, right) => keccak256(concat([left, right]));
const hashedOnce = keccak256(AbiCoder.defaultAbiCoder().encode(types, claim));
const packedOnce = solidityPackedKeccak256(types, claim);
const rootWith = (leaf) => SimpleMerkleTree.of([leaf, low]).root;

/** A proof for `high` in a tree that puts the siblings left and right in turn. */
function zigzag(length) {
  const siblings = Array.from({ length }, (_, index) => id(`${index}`));
  return [
    siblings,
    [
      high,
      {
        root: siblings.reduce((node, sibling, index) => (index % 2 ? pair(node, sibling) : pair(sibling, node)), high),
      },
    ],
  ];
}

const [deep] = zigzag(20);
const OTHER_ROOT = "It leads to another root.";
const LEAF = `The leaf hashes to ${tree.leafHash(claim)}.`;
const DIFFERS = "First difference at byte 0 of 32.";
const UNSORTED = "The tree hashed its pairs unsorted, but MerkleProof sorts each pair: sort them too.";
const once = (encoder) => `The tree hashed ${encoder}(…) of the leaf once; StandardMerkleTree hashes it again.`;
const SHORT = ["is not a hash", "It has 2 digits; a hash has 64 (32 bytes)."];
const structTypes = ["(uint8)", "uint8"];
const structTree = StandardMerkleTree.of([[[1], 2]], structTypes);

describeMatcher({ chai: ["merkleProofOf"], jest: ["toBeMerkleProofOf"] }, [
  holds(proof, [claim, { root, types }], { says: [`not to be a Merkle proof of ['${LOWER}', 5n]`] }),
  holds(
    proof.map((node) => getBytes(node)),
    [tree.leafHash(claim), { root, types: undefined }],
  ),
  holds([low], [high, { root: pair(low, high) }]),
  holds([high], [low, { root: pair(low, high) }]),
  holds([low], [low, { root: pair(low, low) }]),
  holds([], [low, { root: low }]),

  fails([low], [word(3), { root: pair(low, high) }], OTHER_ROOT, DIFFERS, {
    says: [`- ${pair(low, high)}\n+ ${pair(low, word(3))}`],
  }),
  fails(proof.slice(1), [claim, { root, types }], OTHER_ROOT, LEAF, DIFFERS),
  fails([], [[[1], 2], { root, types: structTypes }], OTHER_ROOT, `The leaf hashes to ${structTree.root}.`, DIFFERS),
  fails([low], [high, { root: pair(high, low) }], OTHER_ROOT, UNSORTED, DIFFERS),
  fails(...zigzag(13), OTHER_ROOT, UNSORTED, DIFFERS, LARGE),
  fails(...zigzag(16), OTHER_ROOT, DIFFERS, LARGE),
  // In a deeper tree, the first leaves are still found.
  fails(deep, [high, { root: deep.slice(1).reduce(pair, pair(deep[0], high)) }], OTHER_ROOT, UNSORTED, DIFFERS, LARGE),
  fails([low], [claim, { root: rootWith(hashedOnce), types }], OTHER_ROOT, LEAF, once("abi.encode"), DIFFERS),
  fails([low], [claim, { root: rootWith(packedOnce), types }], OTHER_ROOT, LEAF, once("abi.encodePacked"), DIFFERS),
  fails(
    [low],
    [claim, { root: pair(packedOnce, low), types }],
    OTHER_ROOT,
    LEAF,
    once("abi.encodePacked"),
    UNSORTED,
    DIFFERS,
  ),
  fails(proof, [hashedOnce, { root }], OTHER_ROOT, "The tree holds the leaf hashed once more: pass its hash.", DIFFERS),

  misuse([low, "0x01"], [high, { root }], `the subject at [1], '0x01', ${SHORT[0]}`, SHORT[1]),
  misuse(
    Array(1),
    [high, { root }],
    "the subject at [0], undefined, is not a hash",
    "It is undefined, not hex or a byte array.",
  ),
  misuse(low, [high, { root }], `the subject, '${low}', is not an array of hashes`),
  misuse(proof, ["0x01", { root }], `the leaf, '0x01', ${SHORT[0]}`, SHORT[1]),
  misuse(proof, [high, { root: "0x01" }], `the root, '0x01', ${SHORT[0]}`, SHORT[1]),
  misuse(proof, [[1], { root }], "the leaf, [1], is not a hash", "To have its values hashed, pass their types."),
  misuse(proof, [[LOWER], { root, types }], "the leaf has 1 item, but (address,uint256) takes 2"),
  misuse(proof, [claim, { types }], "the options argument has { types }", "Pass { root } or { root, types }."),
  misuse(Array(MIB + 1), [high, { root }], `the subject ${TOO_LARGE}`),
]);
