// Mistakes that are made when hashing text: an ENS name, the id of a storage slot, or a function or event signature.
import { utf8 } from "../../core/bytes";
import { erc1967Slot, erc7201Slot, namehash } from "../../core/derived-hashes";
import type { Hash } from "../../core/hash";
import { readSignature } from "../../inputs/abi-types";
import { attempt } from "../../inputs/misuse";
import { escapeUnseen } from "../../report/text";
import { type Mistake, mistake } from "../mistakes";

const MAX_SHOWN_SIGNATURE = 1000;
/** Longer text is no name, and its namehash could take a hash for every other character. */
const MAX_NAME = 1000;

export function* nameMistakes(text: string): Iterable<Mistake> {
  if (text.length > MAX_NAME) return;
  const hintStart = "The expected hash is the subject's";
  yield mistake(namehash(text.toLowerCase()), `${hintStart} ENS namehash, which hashes it label by label.`);
  yield mistake(erc1967Slot(utf8(text)), `${hintStart} hash minus 1, as an ERC-1967 slot is.`);
  yield mistake(erc7201Slot(utf8(text)), `${hintStart} ERC-7201 slot, which is hashed again and ends in a zero byte.`);
}

/** An EIP-712 type has one space between a type and its name, and none around brackets and commas. */
function withoutStraySpaces(text: string): string {
  return text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/ ?([(),[]) ?/g, "$1")
    .replaceAll(" ]", "]");
}

/** Ends a sentence with the text that was hashed, unless that text is too long to show. */
function endWith(text: string): string {
  return text.length > MAX_SHOWN_SIGNATURE ? "." : `: ${escapeUnseen(text)}`;
}

export function* signatureMistakes(text: string, keccak: Hash): Iterable<Mistake> {
  const canonical = attempt(() => readSignature(text, "the subject"))?.canonical;
  if (canonical) {
    const form = "canonical form, with no names, no spaces and uint256 for uint";
    yield mistake(keccak(utf8(canonical)), `The expected hash is of the signature's ${form}${endWith(canonical)}`);
  }
  if (!text.includes("(")) return;
  const tidy = withoutStraySpaces(text);
  yield mistake(
    keccak(utf8(tidy)),
    `The subject has a stray space, and the expected hash is of it without${endWith(tidy)}`,
  );
  yield mistake(
    keccak(utf8(text.replaceAll(",", ", "))),
    "The expected hash is of the subject with a space after each comma, which no selector or type hash has.",
  );
}
