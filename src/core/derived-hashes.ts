// Hashes that standards build from Keccak-256, and that get taken for a plain one.
import { concatBytes, padLeft, utf8, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";
import { bytesToInteger, integerToBytes } from "./integer";

/** ERC-137, for a name that is normalised. */
export function namehash(name: string): Uint8Array {
  const step = (node: Uint8Array, label: string): Uint8Array => keccak256(concatBytes([node, keccak256(utf8(label))]));
  return (name === "" ? [] : name.split(".")).reduceRight(step, new Uint8Array(WORD_SIZE));
}

export function erc1967Slot(id: Uint8Array): Uint8Array {
  return padLeft(integerToBytes(bytesToInteger(keccak256(id)) - 1n), WORD_SIZE);
}

export function erc7201Slot(id: Uint8Array): Uint8Array {
  return keccak256(erc1967Slot(id)).fill(0, WORD_SIZE - 1);
}
