import { isByteArray, sameBytes, utf8 } from "../../core/bytes";
import { type Hash, sha3, sha256, withMessagePrefix } from "../../core/hash";
import { toBytes, toHex } from "../../core/hex";
import { readSignature } from "../../inputs/abi-syntax";
import { attempt } from "../../inputs/misuse";
import { whyNotHex } from "../../report/hex-faults";
import { escapeUnseen } from "../../report/text";
import { defaultEncoding, type Encoding, READINGS } from "./readings";

export interface Hashing {
  readonly subject: unknown;
  readonly encoding: Encoding;
  /** The subject under `encoding`. */
  readonly data: Uint8Array;
  readonly keccak: Hash;
}

/** The hash that a mistake would have led to, if the mistake was possible, and the words for it. */
type Suspect = [hash: Uint8Array | undefined, hint: string];

export const SWAPPED = "The subject and the hash are swapped: the subject is the hash of the argument.";
const MAX_SHOWN_SIGNATURE = 1000;

function* otherReadings({ subject, encoding, keccak }: Hashing): Iterable<Suspect> {
  const hashAs = (other: Encoding): Uint8Array | undefined =>
    other === encoding ? undefined : attempt(() => keccak(READINGS[other].read(subject)));
  yield [hashAs("text"), 'The expected hash is of the subject as text: pass { encoding: "text" }.'];
  yield [hashAs("hex"), 'The expected hash is of the subject as bytes: pass { encoding: "hex" }.'];
}

function* otherPrefixes({ subject, encoding, data, keccak }: Hashing): Iterable<Suspect> {
  const added = "The expected hash has the EIP-191 message prefix";
  if (typeof subject === "string") {
    yield [keccak(withMessagePrefix(utf8(subject))), `${added}: pass { encoding: "eip191" }.`];
  }
  const advice = isByteArray(subject) ? "pass" : "pass a Uint8Array and";
  if (encoding !== "text") yield [keccak(withMessagePrefix(data)), `${added}: ${advice} { encoding: "eip191" }.`];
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
  const hash = subjectBytes && attempt(() => keccak(READINGS[encoding ?? defaultEncoding(argument)].read(argument)));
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
