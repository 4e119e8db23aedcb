// Reads what `signedBy` is told was signed, and lists what may have been signed by mistake.
import type { Bytes, TypedData } from "../../../types/values";
import { encodeTypedData, type TypedData as ParsedTypedData } from "../../core/abi/typed-data";
import { utf8, WORD_SIZE } from "../../core/bytes";
import { keccak256, withMessagePrefix } from "../../core/hash";
import { toBytes, toHex } from "../../core/hex";
import { readMessage, readSized } from "../../inputs/bytes";
import { readForm } from "../../inputs/options";
import { readTypedData } from "../../inputs/typed-data";
import { ifMeant } from "../../report/message";
import { type Mistake, mistake } from "../mistakes";
import { describeHashes, EIP712_HASHES } from "../typed-data/hashes";
import { variantsOf } from "../typed-data/variants";

/** What was signed: a `personal_sign` message (a string is always text), a raw 32-byte hash, or EIP-712 data. */
export type Signed =
  | { message: string | Uint8Array | { raw: Bytes }; hash?: undefined; typedData?: undefined }
  | { hash: Bytes; message?: undefined; typedData?: undefined }
  | { typedData: TypedData; message?: undefined; hash?: undefined };

const PASS_HASH = ifMeant("pass { hash }");

/** What was signed. */
export interface Payload {
  readonly digest: Uint8Array;
  /** The digests that would have been signed after each common mistake. */
  mistakes?(): Iterable<Mistake>;
  /** Lines about the payload that every failure shows. */
  details?(): string[];
}

/** The digest that `personal_sign` and `signMessage` sign. */
const personalDigest = (message: Uint8Array): Uint8Array => keccak256(withMessagePrefix(message));

/** A digest was passed to `signMessage`, which adds a prefix and hashes it again. */
function* digestMistakes(digest: Uint8Array): Iterable<Mistake> {
  const prefixed = "The account signed the hash with the EIP-191 prefix";
  yield mistake(personalDigest(digest), `${prefixed}, as signMessage does.`);
  yield mistake(personalDigest(utf8(toHex(digest))), `${prefixed}, and as text: signMessage got its hex string.`);
}

/** The message was itself signed as a digest. */
function* unprefixedMistakes(message: Uint8Array): Iterable<Mistake> {
  if (message.length !== WORD_SIZE) return;
  yield mistake(message, "The account signed these 32 bytes with no EIP-191 prefix.", PASS_HASH);
}

/** The message was hashed before it was signed. */
function* hashedMessageMistakes(message: Uint8Array): Iterable<Mistake> {
  const hash = keccak256(message);
  yield mistake(hash, "The account signed the message's hash with no EIP-191 prefix.", PASS_HASH);
  yield mistake(
    personalDigest(hash),
    "The account signed the message's hash as its message.",
    ifMeant("pass those 32 bytes"),
  );
}

function* bytesMessageMistakes(message: Uint8Array): Iterable<Mistake> {
  const asText = personalDigest(utf8(toHex(message)));
  yield mistake(asText, "The account signed the message's hex as text.", ifMeant("pass the string"));
  yield* unprefixedMistakes(message);
  yield* hashedMessageMistakes(message);
}

function* textMessageMistakes(text: string): Iterable<Mistake> {
  yield* hashedMessageMistakes(utf8(text));
  const bytes = toBytes(text);
  if (!bytes) return;
  yield mistake(personalDigest(bytes), "The account signed the message's hex as bytes.", ifMeant("pass a Uint8Array"));
  yield* unprefixedMistakes(bytes);
  yield* hashedMessageMistakes(bytes);
}

function* typedDataMistakes(data: ParsedTypedData, digest: Uint8Array): Iterable<Mistake> {
  yield* digestMistakes(digest);
  if (data.message) {
    for (const encoding of ["eip712Struct", "eip712Domain"] as const) {
      const { name, preimage } = EIP712_HASHES[encoding];
      const hash = keccak256(preimage(data));
      const signedOnly = `The account signed only the ${name} (${encoding})`;
      yield mistake(hash, `${signedOnly}, not the digest.`);
      yield mistake(personalDigest(hash), `${signedOnly}, and with the EIP-191 prefix.`);
    }
  }
  for (const variant of variantsOf(data)) {
    yield mistake(keccak256(encodeTypedData(variant.data)), `The account signed this data ${variant.difference}.`);
  }
}

export function readPayload(signed: Signed): Payload {
  const { message, hash, typedData } = readForm(signed, [["message"], ["hash"], ["typedData"]]);
  if (message !== undefined) {
    const bytes = readMessage(message, "the message");
    return {
      digest: personalDigest(bytes),
      mistakes: () => (typeof message === "string" ? textMessageMistakes(message) : bytesMessageMistakes(bytes)),
    };
  }
  if (hash !== undefined) {
    const digest = readSized(hash, "the hash", "a hash", WORD_SIZE);
    return { digest, mistakes: () => digestMistakes(digest) };
  }
  const data = readTypedData(typedData, "the typed data");
  const digest = keccak256(encodeTypedData(data));
  return { digest, mistakes: () => typedDataMistakes(data, digest), details: () => describeHashes(data) };
}
