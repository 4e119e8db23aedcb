import { encodeTypedData } from "../../core/abi/typed-data";
import { isByteArray, utf8, WORD_SIZE } from "../../core/bytes";
import { keccak256, withMessagePrefix } from "../../core/hash";
import { toBytes, toHex } from "../../core/hex";
import { readMessage, readSized } from "../../inputs/bytes";
import { readForm } from "../../inputs/options";
import { readTypedData } from "../../inputs/typed-data";

/** The digest that a mistake would have had signed, if the mistake was possible, and the words for it. */
type Suspect = [digest: Uint8Array | undefined, hint: string];

/** What was signed. */
export interface Payload {
  readonly digest: Uint8Array;
  suspects(): Iterable<Suspect>;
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
    yield [personalDigest(utf8(toHex(bytes))), "The account signed the message's hex as text: pass the string."];
  } else {
    yield [spelt && personalDigest(spelt), "The account signed the message's hex as bytes: pass a Uint8Array."];
  }
  const bare = "with no EIP-191 prefix: pass { hash }.";
  yield [spelt?.length === WORD_SIZE ? spelt : undefined, `The account signed these 32 bytes ${bare}`];
  for (const content of spelt && !isByteArray(message) ? [bytes, spelt] : [bytes]) {
    yield [keccak256(content), `The account signed the message's hash ${bare}`];
    yield [
      personalDigest(keccak256(content)),
      "The account signed the message's hash as its message: pass those 32 bytes.",
    ];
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
  const digest =
    hash === undefined
      ? keccak256(encodeTypedData(readTypedData(typedData, "the typed data")))
      : readSized(hash, "the hash", "a hash", WORD_SIZE);
  return { digest, suspects: () => digestSuspects(digest) };
}
