// Looks for the mistake that explains why a subject does not hash to the expected hash.

import { isPackable } from "../../core/abi/coding";
import type { TupleType } from "../../core/abi/type";
import type { TypedData } from "../../core/abi/typed-data";
import { padLeft, padRight, sameBytes, utf8, WORD_SIZE } from "../../core/bytes";
import { type Hash, sha3, sha256, withMessagePrefix } from "../../core/hash";
import { toBytes, toHex } from "../../core/hex";
import { attempt } from "../../inputs/misuse";
import { whyNotHex } from "../../report/hex-faults";
import { ifMeant } from "../../report/message";
import { findHint, type Mistake, mistake } from "../mistakes";
import { EIP712_HASHES, type Eip712Encoding } from "../typed-data/hashes";
import { variantsOf } from "../typed-data/variants";
import type { KeccakEncoding } from "./options";
import { type Preimage, readPreimage } from "./preimage";
import { nameMistakes, signatureMistakes } from "./text-mistakes";

/** The subject, and how the check hashed it. */
export interface HashedSubject extends Preimage {
  readonly subject: unknown;
  readonly types?: TupleType;
  readonly keccak: Hash;
}

export const SWAPPED = "The subject and the hash are swapped: the subject is the hash of the argument.";
const HAS_PREFIX = "The expected hash has the EIP-191 prefix";

const adviseEncoding = (encoding: KeccakEncoding): string => ifMeant(`pass { encoding: "${encoding}" }`);

/** The subject's hash under another encoding, or undefined if the subject cannot be read that way. */
function hashAs(encoding: KeccakEncoding, { subject, types, keccak }: HashedSubject): Uint8Array | undefined {
  if (encoding === "abi" && !types) return undefined;
  if (encoding === "packed" && !types?.members.every(({ type }) => isPackable(type))) return undefined;
  return attempt(() => keccak(readPreimage(subject, encoding, types).data));
}

function* encodingMistakes(hashed: HashedSubject): Iterable<Mistake> {
  const noPrefix = hashed.encoding === "eip191" ? ", with no EIP-191 prefix" : "";
  const descriptions: [KeccakEncoding, string][] = [
    ["text", `the subject as text${noPrefix}`],
    ["hex", `the subject as bytes${noPrefix}`],
    ["abi", "abi.encode(…)"],
    ["packed", "abi.encodePacked(…)"],
  ];
  for (const [encoding, description] of descriptions) {
    if (encoding === hashed.encoding) continue;
    yield mistake(hashAs(encoding, hashed), `The expected hash is of ${description}.`, adviseEncoding(encoding));
  }
}

function* algorithmMistakes({ data }: HashedSubject): Iterable<Mistake> {
  yield mistake(sha3(data), "The expected hash is SHA3-256, which pads differently from Ethereum's Keccak-256.");
  yield mistake(sha256(data), "The expected hash is SHA-256, as Solidity's sha256() makes it.");
}

function* prefixMistakes(hashed: HashedSubject): Iterable<Mistake> {
  const { subject, encoding, data, keccak } = hashed;
  yield mistake(hashAs("eip191", hashed), `${HAS_PREFIX}.`, adviseEncoding("eip191"));

  // The encoding "eip191" reads a hex string as text, but the message may have been its bytes.
  const bytes = toBytes(subject);
  const hashOfBytes = bytes && keccak(withMessagePrefix(bytes));
  if (encoding === "eip191") {
    yield mistake(hashOfBytes, "The expected hash is of the message as bytes.", ifMeant("pass a Uint8Array"));
  } else {
    yield mistake(hashOfBytes, `${HAS_PREFIX}.`, ifMeant('pass a Uint8Array and { encoding: "eip191" }'));
  }
  yield mistake(keccak(withMessagePrefix(keccak(data))), `${HAS_PREFIX}, put in front of the subject's hash.`);
}

function* doubleHashMistakes({ subject, data, keccak }: HashedSubject): Iterable<Mistake> {
  const hash = keccak(data);
  yield mistake(keccak(hash), "The expected hash comes from hashing the subject twice.");
  yield mistake(
    keccak(utf8(toHex(hash))),
    "The expected hash comes from hashing twice, the second time over the hex string.",
  );
  yield mistake(
    toBytes(subject),
    "The subject is already that hash, so this hashes twice.",
    ifMeant("compare with hexEqual"),
  );
}

function* paddingMistakes({ data, keccak }: HashedSubject): Iterable<Mistake> {
  if (data.length >= WORD_SIZE) return;
  const padded = "The expected hash is of the subject padded to 32 bytes";
  yield mistake(
    keccak(padLeft(data, WORD_SIZE)),
    `${padded} on the left, as a number, an address or a storage slot is.`,
  );
  yield mistake(keccak(padRight(data, WORD_SIZE)), `${padded} on the right, as a bytes32 is.`);
}

function* typedDataMistakes(data: TypedData, encoding: Eip712Encoding, keccak: Hash): Iterable<Mistake> {
  for (const other of data.message ? (Object.keys(EIP712_HASHES) as Eip712Encoding[]) : []) {
    if (other === encoding) continue;
    const { name, preimage } = EIP712_HASHES[other];
    const advice =
      other === "eip712Domain" ? ifMeant('pass the domain and { encoding: "eip712Domain" }') : adviseEncoding(other);
    yield mistake(keccak(preimage(data)), `The expected hash is the ${name}.`, advice);
  }
  for (const variant of variantsOf(data)) {
    // The remaining variants change only the domain, and the struct hash of a message does not depend on the domain.
    if (encoding === "eip712Struct" && data.message && variant.data.message === data.message) return;
    const hash = keccak(EIP712_HASHES[encoding].preimage(variant.data));
    yield mistake(hash, `The expected hash is the one ${variant.difference}.`);
  }
}

function* allMistakes(hashed: HashedSubject): Iterable<Mistake> {
  const { subject, encoding, typedData, keccak } = hashed;
  if (typedData) yield* typedDataMistakes(typedData, encoding as Eip712Encoding, keccak);
  yield* encodingMistakes(hashed);
  yield* algorithmMistakes(hashed);
  yield* prefixMistakes(hashed);
  yield* doubleHashMistakes(hashed);
  yield* paddingMistakes(hashed);
  if (encoding !== "text") return;
  yield* nameMistakes(subject as string);
  yield* signatureMistakes(subject as string, keccak);
}

/** True if the subject is the hash of the argument. */
export function isSwapped(subject: unknown, argument: unknown, keccak: Hash, encoding?: KeccakEncoding): boolean {
  const subjectBytes = toBytes(subject);
  if (!subjectBytes || encoding === "abi" || encoding === "packed") return false;
  const argumentHash = attempt(() => keccak(readPreimage(argument, encoding).data));
  return argumentHash !== undefined && sameBytes(argumentHash, subjectBytes);
}

/** Names the mistake that gives the expected hash, if there is one. */
export function diagnose(hashed: HashedSubject, expected: Uint8Array): readonly string[] {
  const hint = findHint(allMistakes(hashed), (hash) => sameBytes(hash, expected));
  return hint.length === 0 && isSwapped(hashed.subject, expected, hashed.keccak) ? [SWAPPED] : hint;
}

/** Says why a subject that starts with `0x` was hashed as text. */
export function whyReadAsText(subject: unknown): string[] {
  const looksLikeHex = typeof subject === "string" && /^[\s"']{0,2}0x/.test(subject);
  return looksLikeHex ? ["It looks like hex, but is not.", ...whyNotHex(subject)] : [];
}
