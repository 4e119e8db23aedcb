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
import { refuse } from "../../inputs/misuse";
import { readChoice } from "../../inputs/options";
import { ifMeant } from "../../report/message";
import { show } from "../../report/show";
import type { Suspect } from "../suspects";

export interface Leaf {
  readonly hash: Uint8Array;
  /** What the tree may hold in its place, the likeliest first. */
  suspects(): Suspect[];
}

interface Hashing {
  hash(types: TupleType, values: readonly AbiValue[]): Uint8Array;
  readonly hint: readonly string[];
}

const once = (encoder: string, encoding: string): string[] => [
  `The tree hashed ${encoder}(…) of the leaf once.`,
  ifMeant(`pass { encoding: "${encoding}" }`),
];

const HASHINGS: Record<"standard" | "abi" | "packed", Hashing> = {
  standard: {
    hash: (types, values) => keccak256(keccak256(encodeAbi(types, values))),
    hint: ["The tree hashed the leaf twice, as StandardMerkleTree does.", ifMeant("leave out the encoding")],
  },
  abi: { hash: (types, values) => keccak256(encodeAbi(types, values)), hint: once("abi.encode", "abi") },
  packed: { hash: (types, values) => keccak256(encodePacked(types, values)), hint: once("abi.encodePacked", "packed") },
};

/** Some JavaScript hash functions take an address for text, in whichever case it was written. */
function textSuspects({ members }: TupleType, values: readonly AbiValue[]): Suspect[] {
  if (!members.some(({ type }) => type.kind === "address") || members.some(({ type }) => type.depth > 0)) return [];
  const spellings = [values, values.map((value) => (isAddress(value) ? checksummed(value) : value))];
  return spellings.map((spelt) => [
    keccak256(utf8(spelt.join(""))),
    "The tree hashed the address as text, where a contract hashes its 20 bytes.",
  ]);
}

export function readHashedLeaf(leaf: unknown): Leaf {
  if (Array.isArray(leaf)) refuse(leaf, "the leaf", "a hash", ["To have its values hashed, pass their types."], show);
  if (bytesOf(leaf, "the leaf")?.length !== WORD_SIZE && toAccount(leaf)) {
    const advice = `It is an address. To have it hashed, pass [address] and { types: ["address"] }, with encoding: "packed" for keccak256(address).`;
    refuse(leaf, "the leaf", "a hash", [advice], show);
  }
  const hash = readSized(leaf, "the leaf", "a hash", WORD_SIZE);
  return {
    hash,
    suspects: () => [
      [keccak256(hash), "The tree holds the leaf hashed once more.", ifMeant("pass its hash")],
      [keccak256(utf8(toHex(hash))), "The tree holds the leaf hashed as text."],
    ],
  };
}

export function readValuesLeaf(leaf: unknown, typeList: unknown, encoding: unknown): Leaf {
  const used = encoding === undefined ? "standard" : readChoice(encoding, "the encoding", ["packed", "abi"] as const);
  const types = readTypes(typeList);
  if (used === "packed") refuseUnpackable(types);
  const values = readValues(types, leaf, "the leaf");
  const isPossible = (name: string): boolean =>
    name !== "packed" || types.members.every(({ type }) => isPackable(type));
  return {
    hash: HASHINGS[used].hash(types, values),
    suspects: () => [
      ...Object.entries(HASHINGS)
        .filter(([name]) => name !== used && isPossible(name))
        .map(([, { hash, hint }]): Suspect => [hash(types, values), ...hint]),
      ...textSuspects(types, values),
    ],
  };
}
