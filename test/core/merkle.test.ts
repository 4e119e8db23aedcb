// The search for a tree with unsorted pairs, on a small budget of hashes.
import { concat, getBytes, id, keccak256 } from "ethers";
import { reachesRootUnsorted } from "../../src/core/merkle";

const leaf = id("leaf");

/** `sides` has an L or an R for each sibling, from the leaf up. */
function isFound(sides, maxHashes) {
  const proof = [...sides].map((_, level) => id(`${level}`));
  const root = proof.reduce(
    (node, sibling, level) => keccak256(concat(sides[level] === "L" ? [sibling, node] : [node, sibling])),
    leaf,
  );
  return reachesRootUnsorted(
    getBytes(leaf),
    proof.map((node) => getBytes(node)),
    getBytes(root),
    maxHashes,
  );
}

// With 4 siblings, trying both sides on 1, 2, 3 and 4 levels costs 10, 16, 24 and 32 hashes.
test.each([
  ["RRRR", 4],
  ["LRRR", 10],
  ["RLRR", 16],
  ["LRLR", 24],
  ["RLRL", 32],
])("siblings on the sides %s are found with %i hashes, and not with fewer", (sides, hashes) => {
  expect([hashes - 1, hashes, 1000].map((maxHashes) => isFound(sides, maxHashes))).toEqual([false, true, true]);
});
