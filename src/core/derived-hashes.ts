// Hashes that standards derive from a name with Keccak-256. Tests often take them for the plain hash of that name.
import { namehash as ensNamehash } from "ox/Ens";
import { WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";
import { decodeHex } from "./hex";
import { bytesToInteger, integerToWord } from "./integer";

/** The ENS node of a normalised name (ERC-137). */
export function namehash(name: string): Uint8Array {
  return decodeHex(ensNamehash(name));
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
