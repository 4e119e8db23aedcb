import { encodeTypedData, type TypedData } from "../../core/abi/typed-data";
import { isByteArray, utf8, WORD_SIZE } from "../../core/bytes";
import { keccak256, withMessagePrefix } from "../../core/hash";
import { toBytes, toHex } from "../../core/hex";
import { readMessage, readSized } from "../../inputs/bytes";
import { readForm } from "../../inputs/options";
import { readTypedData } from "../../inputs/typed-data";
import { ifMeant } from "../../report/message";
import type { Suspect } from "../suspects";
import { describeParts, PARTS } from "../typed-data/parts";
import { variantsOf } from "../typed-data/variants";

/** What was signed. */
export interface Payload {
  readonly digest: Uint8Array;
  /** The digests that the usual mistakes would have had signed. */
  suspects?(): Iterable<Suspect>;
  /** What every failure shows of it. */
  facts?(): string[];
}

const personalDigest = (message: Uint8Array): Uint8Array => keccak256(withMessagePrefix(message));

function* digestSuspects(digest: Uint8Array): Iterable<Suspect> {
  const prefixed = "The account signed the hash with the EIP-191 prefix";
  yield [personalDigest(digest), `${prefixed}, as signMessage does.`];
  yield [personalDigest(utf8(toHex(digest))), `${prefixed}, and as text: signMessage got its hex string.`];
}

function* messageSuspects(message: unknown, bytes: Uint8Array): Iterable<Suspect> {
  const spelt = toBytes(message);
  if (isByteArray(message)) {
    yield [
      personalDigest(utf8(toHex(bytes))),
      "The account signed the message's hex as text.",
      ifMeant("pass the string"),
    ];
  } else {
    yield [
      spelt && personalDigest(spelt),
      "The account signed the message's hex as bytes.",
      ifMeant("pass a Uint8Array"),
    ];
  }
  const [bare, passHash] = ["with no EIP-191 prefix.", ifMeant("pass { hash }")];
  yield [spelt?.length === WORD_SIZE ? spelt : undefined, `The account signed these 32 bytes ${bare}`, passHash];
  for (const content of spelt && !isByteArray(message) ? [bytes, spelt] : [bytes]) {
    yield [keccak256(content), `The account signed the message's hash ${bare}`, passHash];
    yield [
      personalDigest(keccak256(content)),
      "The account signed the message's hash as its message.",
      ifMeant("pass those 32 bytes"),
    ];
  }
}

function* typedSuspects(data: TypedData, digest: Uint8Array): Iterable<Suspect> {
  yield* digestSuspects(digest);
  for (const encoding of data.message ? (["eip712Struct", "eip712Domain"] as const) : []) {
    const [hash, part] = [keccak256(PARTS[encoding].preimage(data)), `the ${PARTS[encoding].name} (${encoding})`];
    yield [hash, `The account signed only ${part}, not the digest.`];
    yield [personalDigest(hash), `The account signed only ${part}, and with the EIP-191 prefix.`];
  }
  for (const [variant, difference] of variantsOf(data)) {
    yield [keccak256(encodeTypedData(variant)), `The account signed this data ${difference}.`];
  }
}

export function readPayload(options: unknown): Payload {
  const { message, hash, typedData } = readForm(options, [["message"], ["hash"], ["typedData"]]);
  if (message !== undefined) {
    const bytes = readMessage(message, "the message");
    return {
      digest: personalDigest(bytes),
      suspects: () => messageSuspects(typeof message === "string" ? message : bytes, bytes),
    };
  }
  if (hash !== undefined) {
    const digest = readSized(hash, "the hash", "a hash", WORD_SIZE);
    return { digest, suspects: () => digestSuspects(digest) };
  }
  const data = readTypedData(typedData, "the typed data");
  const digest = keccak256(encodeTypedData(data));
  return { digest, suspects: () => typedSuspects(data, digest), facts: () => describeParts(data) };
}
