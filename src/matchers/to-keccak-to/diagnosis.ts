import type { TupleType } from "../../core/abi/type";
import type { TypedData } from "../../core/abi/typed-data";
import { sameBytes, utf8 } from "../../core/bytes";
import { type Hash, sha3, sha256, withMessagePrefix } from "../../core/hash";
import { toBytes, toHex } from "../../core/hex";
import { attempt } from "../../inputs/misuse";
import { whyNotHex } from "../../report/hex-faults";
import { ifMeant } from "../../report/message";
import { hintOf, type Suspect } from "../suspects";
import { PARTS, type TypedEncoding } from "../typed-data/parts";
import { variantsOf } from "../typed-data/variants";
import { type Encoding, type Preimage, readPreimage } from "./readings";
import { nameSuspects, paddedSuspects, signatureSuspects } from "./short-subjects";

export interface Hashing extends Preimage {
  readonly subject: unknown;
  readonly types?: TupleType;
  readonly keccak: Hash;
}

export const SWAPPED = "The subject and the hash are swapped: the subject is the hash of the argument.";

const passing = (encoding: Encoding): string => ifMeant(`pass { encoding: "${encoding}" }`);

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
    yield [hashAs(encoding, hashing), `The expected hash is ${origin}.`, passing(encoding)];
  }
}

function* otherPrefixes(hashing: Hashing): Iterable<Suspect> {
  const { subject, encoding, data, keccak } = hashing;
  const added = "The expected hash has the EIP-191 prefix";
  yield [hashAs("eip191", hashing), `${added}.`, passing("eip191")];
  const bytes = toBytes(subject);
  const advice = encoding === "eip191" ? "pass a Uint8Array" : 'pass a Uint8Array and { encoding: "eip191" }';
  const origin = encoding === "eip191" ? "The expected hash is of the message as bytes" : added;
  yield [bytes && keccak(withMessagePrefix(bytes)), `${origin}.`, ifMeant(advice)];
  yield [keccak(withMessagePrefix(keccak(data))), `${added}, put in front of the subject's hash.`];
}

function* typedSuspects(data: TypedData, encoding: TypedEncoding, keccak: Hash): Iterable<Suspect> {
  const others = data.message ? (Object.keys(PARTS) as TypedEncoding[]).filter((other) => other !== encoding) : [];
  for (const other of others) {
    const advice = other === "eip712Domain" ? ifMeant(`pass the domain and { encoding: "${other}" }`) : passing(other);
    yield [keccak(PARTS[other].preimage(data)), `The expected hash is the ${PARTS[other].name}.`, advice];
  }
  for (const [variant, difference] of variantsOf(data)) {
    // A struct hash has no domain in it.
    if (encoding === "eip712Struct" && variant.message && variant.message === data.message) break;
    yield [keccak(PARTS[encoding].preimage(variant)), `The expected hash is the one ${difference}.`];
  }
}

function* suspects(hashing: Hashing): Iterable<Suspect> {
  const { subject, data, keccak } = hashing;
  if (hashing.typedData) yield* typedSuspects(hashing.typedData, hashing.encoding as TypedEncoding, keccak);
  yield* otherReadings(hashing);
  yield [sha3(data), "The expected hash is SHA3-256, which pads differently from Ethereum's Keccak-256."];
  yield [sha256(data), "The expected hash is SHA-256, as Solidity's sha256() makes it."];
  yield* otherPrefixes(hashing);
  const hash = keccak(data);
  yield [keccak(hash), "The expected hash comes from hashing the subject twice."];
  yield [keccak(utf8(toHex(hash))), "The expected hash comes from hashing twice, the second time over the hex string."];
  yield [toBytes(subject), "The subject is already that hash, so this hashes twice.", ifMeant("compare with hexEqual")];
  yield* paddedSuspects(data, keccak);
  if (hashing.encoding !== "text") return;
  yield* nameSuspects(subject as string);
  yield* signatureSuspects(subject as string, keccak);
}

export function isSwapped(subject: unknown, argument: unknown, keccak: Hash, encoding?: Encoding): boolean {
  const subjectBytes = toBytes(subject);
  const hash = subjectBytes && attempt(() => keccak(readPreimage(argument, encoding).data));
  return hash !== undefined && sameBytes(hash, subjectBytes as Uint8Array);
}

/** Names the one mistake that gives the expected hash, if there is one. */
export function diagnose(hashing: Hashing, expected: Uint8Array): string[] {
  const hint = hintOf(suspects(hashing), (hash) => sameBytes(hash, expected));
  return hint.length === 0 && isSwapped(hashing.subject, expected, hashing.keccak) ? [SWAPPED] : hint;
}

/** Why a subject that was surely meant as hex fell to the default reading of text. */
export function whyReadAsText(subject: unknown): string[] {
  const looksLikeHex = typeof subject === "string" && /^[\s"']{0,2}0x/.test(subject);
  return looksLikeHex ? ["It looks like hex, but is not.", ...whyNotHex(subject)] : [];
}
