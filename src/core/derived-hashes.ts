// Hashes that standards derive from a name with Keccak-256. Tests often take them for the plain hash of that name.
import { concatBytes, utf8, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";
import { bytesToInteger, integerToWord } from "./integer";

/**
 * The ENS node of a normalised name (ERC-137). ox's `namehash` is not used, because importing it would put a part of
 * the ens-normalize package into the bundle that every test file loads.
 */
export function namehash(name: string): Uint8Array {
  const labels = name === "" ? [] : name.split(".");
  let node: Uint8Array = new Uint8Array(WORD_SIZE);
  for (const label of labels.reverse()) node = keccak256(concatBytes([node, keccak256(utf8(label))]));
  return node;
}

/** `keccak256(id) - 1` */
export function erc1967Slot(id: Uint8Array): Uint8Array {
  return integerToWord(bytesToInteger(keccak256(id)) - 1n);
}

/** `keccak256(keccak256(id) - 1) & ~0xff` */
export function erc7201Slot(id: Uint8Array): Uint8Array {
  const slot = keccak256(erc1967Slot(id));
  slot[WORD_SIZE - 1] = 0;
  return slot;
}
