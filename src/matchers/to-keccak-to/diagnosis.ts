import type { TupleType } from "../../core/abi/type";
import { sameBytes, utf8 } from "../../core/bytes";
import { type Hash, sha3, sha256, withMessagePrefix } from "../../core/hash";
import { toBytes, toHex } from "../../core/hex";
import { readSignature } from "../../inputs/abi-types";
import { attempt } from "../../inputs/misuse";
import { whyNotHex } from "../../report/hex-faults";
import { escapeUnseen } from "../../report/text";
import { type Encoding, readPreimage } from "./readings";

export interface Hashing {
  readonly subject: unknown;
  readonly encoding: Encoding;
  readonly types?: TupleType;
  /** The subject under `encoding`. */
  readonly data: Uint8Array;
  readonly keccak: Hash;
}

/** The hash that a mistake would have led to, if the mistake was possible, and the words for it. */
type Suspect = [hash: Uint8Array | undefined, hint: string];

export const SWAPPED = "The subject and the hash are swapped: the subject is the hash of the argument.";
const MAX_SHOWN_SIGNATURE = 1000;

function hashAs(encoding: Encoding, { subject, types, keccak }: Hashing): Uint8Array | undefined {
  return attempt(() => keccak(readPreimage(subject, encoding, types).data));
}

function* otherReadings(hashing: Hashing): Iterable<Suspect> {
  const lack = hashing.encoding === "eip191" ? ", with no EIP-191 prefix" : "";
  const origins: [Encoding, string][] = [
    ["text", `of the subject as text${lack}`],
    ["hex", `of the subject as bytes${lack}`],
    ["abi", "of abi.encode(…)"],
    ["packed", "of abi.encodePacked(…)"],
  ];
  for (const [encoding, origin] of origins) {
    if (encoding === hashing.encoding) continue;
    yield [hashAs(encoding, hashing), `The expected hash is ${origin}: pass { encoding: "${encoding}" }.`];
  }
}

function* otherPrefixes(hashing: Hashing): Iterable<Suspect> {
  const { subject, encoding, data, keccak } = hashing;
  const added = "The expected hash has the EIP-191 prefix";
  yield [hashAs("eip191", hashing), `${added}: pass { encoding: "eip191" }.`];
  const bytes = toBytes(subject);
  const advice = encoding === "eip191" ? "pass a Uint8Array" : 'pass a Uint8Array and { encoding: "eip191" }';
  const origin = encoding === "eip191" ? "The expected hash is of the message as bytes" : added;
  yield [bytes && keccak(withMessagePrefix(bytes)), `${origin}: ${advice}.`];
  yield [keccak(withMessagePrefix(keccak(data))), `${added}, put in front of the subject's hash.`];
}

function* suspects(hashing: Hashing): Iterable<Suspect> {
  const { subject, data, keccak } = hashing;
  yield* otherReadings(hashing);
  yield [sha3(data), "The expected hash is SHA3-256, which pads differently: Ethereum uses Keccak-256."];
  yield [sha256(data), "The expected hash is SHA-256, Solidity's sha256(): make it with keccak256()."];
  yield* otherPrefixes(hashing);
  const hash = keccak(data);
  yield [keccak(hash), "The expected hash comes from hashing the subject twice: drop one keccak256()."];
  yield [keccak(utf8(toHex(hash))), "The expected hash comes from hashing twice, the second time over the hex string."];
  yield [toBytes(subject), "The subject is already that hash, so this hashes twice: compare with hexEqual."];
  const canonical = typeof subject === "string" && attempt(() => readSignature(subject, "the subject"))?.canonical;
  if (canonical) {
    const shown =
      canonical.length > MAX_SHOWN_SIGNATURE ? "no names, no spaces, uint256 for uint" : escapeUnseen(canonical);
    yield [keccak(utf8(canonical)), `The expected hash is of the signature's canonical form: ${shown}`];
  }
}

export function isSwapped(subject: unknown, argument: unknown, keccak: Hash, encoding?: Encoding): boolean {
  const subjectBytes = toBytes(subject);
  const hash = subjectBytes && attempt(() => keccak(readPreimage(argument, encoding).data));
  return hash !== undefined && sameBytes(hash, subjectBytes as Uint8Array);
}

/** Names the one mistake that gives the expected hash, if there is one. */
export function diagnose(hashing: Hashing, expected: Uint8Array): string[] {
  for (const [hash, hint] of suspects(hashing)) {
    if (hash && sameBytes(hash, expected)) return [hint];
  }
  return isSwapped(hashing.subject, expected, hashing.keccak) ? [SWAPPED] : [];
}

/** Why a subject that was surely meant as hex fell to the default reading of text. */
export function whyReadAsText(subject: unknown): string[] {
  const looksLikeHex = typeof subject === "string" && /^[\s"']{0,2}0x/.test(subject);
  return looksLikeHex ? ["It looks like hex, but is not.", ...whyNotHex(subject)] : [];
}
