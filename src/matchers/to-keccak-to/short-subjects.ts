// Mistakes that are made with a key, a name, a slot's label or a signature.
import { concatBytes, padLeft, utf8, WORD_SIZE } from "../../core/bytes";
import { erc1967Slot, erc7201Slot, namehash } from "../../core/derived-hashes";
import type { Hash } from "../../core/hash";
import { readSignature } from "../../inputs/abi-types";
import { attempt } from "../../inputs/misuse";
import { escapeUnseen } from "../../report/text";
import type { Suspect } from "../suspects";

const MAX_SHOWN_SIGNATURE = 1000;
const MAX_NAME = 1000;

export function* paddedSuspects(data: Uint8Array, keccak: Hash): Iterable<Suspect> {
  if (data.length >= WORD_SIZE) return;
  const padded = "The expected hash is of the subject padded to 32 bytes";
  yield [keccak(padLeft(data, WORD_SIZE)), `${padded} on the left, as a number, an address or a storage slot is.`];
  yield [
    keccak(concatBytes([data, new Uint8Array(WORD_SIZE - data.length)])),
    `${padded} on the right, as a bytes32 is.`,
  ];
}

export function* nameSuspects(text: string): Iterable<Suspect> {
  if (text.length > MAX_NAME) return;
  yield [
    namehash(text.toLowerCase()),
    "The expected hash is the subject's ENS namehash, which hashes it label by label.",
  ];
  yield [erc1967Slot(utf8(text)), "The expected hash is the subject's hash minus 1, as an ERC-1967 slot is."];
  yield [
    erc7201Slot(utf8(text)),
    "The expected hash is the subject's ERC-7201 slot, which is hashed again and ends in a zero byte.",
  ];
}

/** An EIP-712 type has one space between a type and its name, and no other. */
const tidied = (text: string): string =>
  text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/ ?([(),[]) ?| (?=])/g, "$1");

export function* signatureSuspects(text: string, keccak: Hash): Iterable<Suspect> {
  const hashOf = (other: string): Uint8Array => keccak(utf8(other));
  const shown = (other: string): string => (other.length > MAX_SHOWN_SIGNATURE ? "." : `: ${escapeUnseen(other)}`);
  const canonical = attempt(() => readSignature(text, "the subject"))?.canonical;
  if (canonical) {
    const form = "canonical form, with no names, no spaces and uint256 for uint";
    yield [hashOf(canonical), `The expected hash is of the signature's ${form}${shown(canonical)}`];
  }
  if (!text.includes("(")) return;
  yield [
    hashOf(tidied(text)),
    `The subject has a stray space, and the expected hash is of it without${shown(tidied(text))}`,
  ];
  yield [
    hashOf(text.replaceAll(",", ", ")),
    "The expected hash is of the subject with a space after each comma, which no selector or type hash has.",
  ];
}
