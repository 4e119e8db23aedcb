// Reads the leaf of `merkleProofOf`: either a hash, or values with their Solidity types.
import { toAccount } from "../../clients/values";
import { type AbiValue, encodeAbi, encodePacked, isPackable } from "../../core/abi/coding";
import type { TupleType } from "../../core/abi/type";
import { checksummed, isAddress } from "../../core/address";
import { utf8, WORD_SIZE } from "../../core/bytes";
import { keccak256 } from "../../core/hash";
import { toHex } from "../../core/hex";
import { readTypes, refuseUnpackable } from "../../inputs/abi-types";
import { readValues } from "../../inputs/abi-values";
import { bytesOf, readSized } from "../../inputs/bytes";
import { refuseData } from "../../inputs/misuse";
import { readChoice } from "../../inputs/options";
import { ifMeant } from "../../report/message";
import { type Mistake, mistake } from "../mistakes";

export type LeafEncoding = "packed" | "abi";

export interface Leaf {
  readonly hash: Uint8Array;
  /** The hashes that the tree may hold in place of this one, the likeliest first. */
  mistakes(): Mistake[];
}

/** One way to hash a leaf's values. */
interface LeafHashing {
  hash(types: TupleType, values: readonly AbiValue[]): Uint8Array;
  /** What a failure says if the tree hashed its leaves this way, and the test did not. */
  readonly hint: readonly string[];
}

const hashedOnceHint = (encoder: string, encoding: string): string[] => [
  `The tree hashed ${encoder}(…) of the leaf once.`,
  ifMeant(`pass { encoding: "${encoding}" }`),
];

const HASHINGS: Record<"standard" | LeafEncoding, LeafHashing> = {
  standard: {
    hash: (types, values) => keccak256(keccak256(encodeAbi(types, values))),
    hint: ["The tree hashed the leaf twice, as StandardMerkleTree does.", ifMeant("leave out the encoding")],
  },
  abi: { hash: (types, values) => keccak256(encodeAbi(types, values)), hint: hashedOnceHint("abi.encode", "abi") },
  packed: {
    hash: (types, values) => keccak256(encodePacked(types, values)),
    hint: hashedOnceHint("abi.encodePacked", "packed"),
  },
};

/** Some JavaScript hash functions hash an address as text. The tree then depends on the case that it was written in. */
function addressAsTextMistakes({ members }: TupleType, values: readonly AbiValue[]): Mistake[] {
  const hasAddress = members.some(({ type }) => type.kind === "address");
  const isFlat = members.every(({ type }) => type.depth === 0);
  if (!hasAddress || !isFlat) return [];
  const withChecksums = values.map((value) => (isAddress(value) ? checksummed(value) : value));
  const hint = "The tree hashed the address as text, where a contract hashes its 20 bytes.";
  return [values, withChecksums].map((each) => mistake(keccak256(utf8(each.join(""))), hint));
}

export function readHashedLeaf(leaf: unknown): Leaf {
  if (Array.isArray(leaf)) refuseData(leaf, "the leaf", "a hash", ["To have its values hashed, pass their types."]);
  if (bytesOf(leaf, "the leaf")?.length !== WORD_SIZE && toAccount(leaf)) {
    const advice = `It is an address. To have it hashed, pass [address] and { types: ["address"] }, with encoding: "packed" for keccak256(address).`;
    refuseData(leaf, "the leaf", "a hash", [advice]);
  }
  const hash = readSized(leaf, "the leaf", "a hash", WORD_SIZE);
  return {
    hash,
    mistakes: () => [
      mistake(keccak256(hash), "The tree holds the leaf hashed once more.", ifMeant("pass its hash")),
      mistake(keccak256(utf8(toHex(hash))), "The tree holds the leaf hashed as text."),
    ],
  };
}

export function readValuesLeaf(leaf: unknown, typeList: unknown, encoding: unknown): Leaf {
  const used = encoding === undefined ? "standard" : readChoice(encoding, "the encoding", ["packed", "abi"]);
  const types = readTypes(typeList);
  if (used === "packed") refuseUnpackable(types);
  const values = readValues(types, leaf, "the leaf");
  const isPossible = (name: string): boolean =>
    name !== "packed" || types.members.every(({ type }) => isPackable(type));
  return {
    hash: HASHINGS[used].hash(types, values),
    mistakes: () => [
      ...Object.entries(HASHINGS)
        .filter(([name]) => name !== used && isPossible(name))
        .map(([, { hash, hint }]) => mistake(hash(types, values), ...hint)),
      ...addressAsTextMistakes(types, values),
    ],
  };
}
