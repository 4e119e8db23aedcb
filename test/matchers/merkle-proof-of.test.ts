import { SimpleMerkleTree, StandardMerkleTree } from "@openzeppelin/merkle-tree";
import { AbiCoder, concat, getBytes, id, keccak256, solidityPackedKeccak256, ZeroAddress } from "ethers";
import { MerkleTree } from "merkletreejs";
import { describeMatcher, fails, holds, ifMeant, LARGE, misuse, TOO_LARGE } from "../support/cases";
import { CHECKSUMMED, LOWER, MIB, OTHER, word } from "../support/values";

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
const UNSORTED = "The tree hashed its pairs unsorted, but MerkleProof sorts each pair.";
const once = (encoder, encoding) => [
  `The tree hashed ${encoder}(…) of the leaf once.`,
  ifMeant(`pass { encoding: "${encoding}" }`),
];
const EMPTY =
  "The proof is empty, so the leaf would have to be the root. merkletreejs gives that for a leaf that its tree lacks.";
const AS_TEXT = "The tree hashed the address as text, where a contract hashes its 20 bytes.";
const PACKED = { types: ["address"], encoding: "packed" };

/** An allow-list as merkletreejs builds it. */
function allowList(hashLeaf, spell = (address) => address) {
  const list = new MerkleTree(
    [CHECKSUMMED, OTHER, ZeroAddress, `0x${"77".repeat(20)}`].map((address) => hashLeaf(spell(address))),
    keccak256,
    { sortPairs: true },
  );
  const leaf = hashLeaf(spell(CHECKSUMMED));
  return { list, leaf, proof: list.getHexProof(leaf), root: list.getHexRoot() };
}
const allowed = allowList(keccak256);
const ADDRESS_LEAF = `The leaf hashes to ${allowed.leaf}.`;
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

  fails([low], [word(3), { root: pair(low, high) }], OTHER_ROOT, {
    says: [`- ${pair(low, high)}\n+ ${pair(low, word(3))}`],
  }),
  fails(proof.slice(1), [claim, { root, types }], OTHER_ROOT, LEAF),
  fails([], [[[1], 2], { root, types: structTypes }], EMPTY, OTHER_ROOT, `The leaf hashes to ${structTree.root}.`),
  fails([low], [high, { root: pair(high, low) }], UNSORTED, OTHER_ROOT),
  fails(...zigzag(13), UNSORTED, OTHER_ROOT, LARGE),
  fails(...zigzag(16), OTHER_ROOT, LARGE),
  // In a deeper tree, the first leaves are still found.
  fails(deep, [high, { root: deep.slice(1).reduce(pair, pair(deep[0], high)) }], UNSORTED, OTHER_ROOT, LARGE),
  fails([low], [claim, { root: rootWith(hashedOnce), types }], ...once("abi.encode", "abi"), OTHER_ROOT, LEAF),
  fails([low], [claim, { root: rootWith(packedOnce), types }], ...once("abi.encodePacked", "packed"), OTHER_ROOT, LEAF),
  fails(
    [low],
    [claim, { root: pair(packedOnce, low), types }],
    UNSORTED,
    ...once("abi.encodePacked", "packed"),
    OTHER_ROOT,
    LEAF,
  ),
  fails(
    proof,
    [hashedOnce, { root }],
    "The tree holds the leaf hashed once more.",
    ifMeant("pass its hash"),
    OTHER_ROOT,
  ),
  fails([low], [high, { root: rootWith(id(high)) }], "The tree holds the leaf hashed as text.", OTHER_ROOT),

  holds(allowed.proof, [[LOWER], { root: allowed.root, ...PACKED }]),
  holds([low], [claim, { root: rootWith(packedOnce), types, encoding: "packed" }]),
  holds([low], [claim, { root: rootWith(hashedOnce), types, encoding: "abi" }]),
  fails(
    proof,
    [claim, { root, types, encoding: "abi" }],
    "The tree hashed the leaf twice, as StandardMerkleTree does.",
    ifMeant("leave out the encoding"),
    OTHER_ROOT,
    `The leaf hashes to ${hashedOnce}.`,
  ),
  ...[allowList(id), allowList(id, (address) => address.toLowerCase())].map((texts) =>
    fails(texts.proof, [[LOWER], { root: texts.root, ...PACKED }], AS_TEXT, OTHER_ROOT, ADDRESS_LEAF),
  ),
  fails([low], [claim, { root: rootWith(id(`${CHECKSUMMED}5`)), types }], AS_TEXT, OTHER_ROOT, LEAF),
  fails(
    [low],
    [[5], { root: rootWith(id("5")), types: ["uint256"], encoding: "abi" }],
    OTHER_ROOT,
    `The leaf hashes to ${keccak256(word(5))}.`,
  ),
  fails(allowed.proof, [[LOWER], { root, ...PACKED }], OTHER_ROOT, ADDRESS_LEAF),
  fails(allowed.list.getHexProof(high), [high, { root: allowed.root }], EMPTY, OTHER_ROOT),
  fails(
    allowed.proof.toReversed(),
    [allowed.leaf, { root: allowed.root }],
    "The proof is reversed: it starts at the root's end, not at the leaf's.",
    OTHER_ROOT,
  ),
  fails(allowed.proof.toReversed(), [high, { root: allowed.root }], OTHER_ROOT),

  misuse(
    allowed.list.getProof(allowed.leaf),
    [allowed.leaf, { root }],
    "the subject at [0] is not a hash",
    "It is an item of merkletreejs's getProof(): use getHexProof().",
  ),
  ...[LOWER, { address: LOWER }].map((leaf) =>
    misuse(
      proof,
      [leaf, { root }],
      "is not a hash",
      `It is an address. To have it hashed, pass [address] and { types: ["address"] }, with encoding: "packed" for keccak256(address).`,
    ),
  ),
  misuse(proof, [claim, { root, types, encoding: "standard" }], `the encoding, 'standard', is not "packed" or "abi"`),
  misuse(
    proof,
    [high, { root, encoding: "abi" }],
    "has { root, encoding }",
    "Pass { root }, { root, types } or { root, types, encoding }.",
  ),
  misuse(
    proof,
    [[[1], 2], { root, types: structTypes, encoding: "packed" }],
    "Solidity cannot pack (uint8)",
    "Packed mode takes no struct, and no array whose elements vary in size.",
  ),
  misuse(
    proof,
    [LOWER, { root, ...PACKED }],
    "is not an array, with one value for each type",
    "One value goes in an array too: write [value].",
  ),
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
  misuse(
    proof,
    [claim, { types }],
    "the options argument has { types }",
    "Pass { root }, { root, types } or { root, types, encoding }.",
  ),
  misuse(Array(MIB + 1), [high, { root }], `the subject ${TOO_LARGE}`),
]);
