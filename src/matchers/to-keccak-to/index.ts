import type { Bytes, Integer } from "../../../types/values";
import { SELECTOR_SIZE, sameBytes } from "../../core/bytes";
import { KECCAK_BY_BITS } from "../../core/hash";
import { bytesOf, wordOfInteger } from "../../inputs/bytes";
import { Misuse, refusePromise } from "../../inputs/misuse";
import { hashDiff } from "../../report/bytes-diff";
import { whyNotSized } from "../../report/hex-faults";
import { show } from "../../report/show";
import { count } from "../../report/text";
import type { Check } from "../matcher";
import { describeHashes } from "../typed-data/hashes";
import { diagnose, isSwapped, SWAPPED, whyReadAsText } from "./diagnosis";
import { BITS, ENCODINGS, type Hashing, type KeccakOptions, readHashing } from "./options";
import { readPreimage } from "./preimage";

/** Advice for an expected hash that has the wrong size. */
function adviceOnSize(size: number | undefined): string[] {
  if (size === SELECTOR_SIZE) return ["That is the size of a selector: check one with abiDecodeTo(signature)."];
  const bits = BITS.find((each) => each / 8 === size);
  return bits ? [`For a hash of that size, pass { bits: ${bits} }.`] : [];
}

function readExpectedHash(hash: unknown, { encoding, bits }: Hashing): Uint8Array {
  const size = bits / 8;
  // A hash may be given as a bigint, as ERC-721 ids often are. A `number` is too small to be one.
  const fromInteger = typeof hash === "number" ? undefined : wordOfInteger(hash, "the hash", size);
  const bytes = fromInteger ?? bytesOf(hash, "the hash");
  if (bytes?.length === size) return bytes;
  refusePromise(hash, "the hash");
  throw new Misuse(
    `the hash, ${show(hash)}, is not a Keccak-${bits} hash`,
    [...whyNotSized(hash, "the hash", [size]), ...adviceOnSize(bytes?.length)],
    (subject) => (isSwapped(subject, hash, KECCAK_BY_BITS[bits], encoding) ? [SWAPPED] : undefined),
  );
}

/**
 * Asserts that the subject hashes to `hash` under Keccak-256. `0x` hex is read as bytes, other strings as text.
 * @example expect("hello").toKeccakTo("0x1c8aff950685c2ed4bc3174f3472287b56d9517b9c948127319a09a7a36deac8")
 */
export function toKeccakTo(hash: Bytes | Exclude<Integer, number>, options?: KeccakOptions): Check {
  const hashing = readHashing(options);
  const expected = readExpectedHash(hash, hashing);
  const keccak = KECCAK_BY_BITS[hashing.bits];
  return (subject) => {
    const preimage = readPreimage(subject, hashing.encoding, hashing.types);
    const { encoding, data, typedData } = preimage;
    const actual = keccak(data);
    const howRead = (): string => `The subject was read as ${ENCODINGS[encoding]} (${count(data.length, "byte")}).`;
    return {
      holds: sameBytes(actual, expected),
      expectation: (to) => `${show(subject)} ${to} hash to ${show(hash)}`,
      whyNot: () => [
        ...diagnose({ ...preimage, subject, types: hashing.types, keccak }, expected),
        ...(hashing.encoding === undefined && encoding === "text" ? whyReadAsText(subject) : []),
        howRead(),
        ...(typedData ? describeHashes(typedData) : []),
        ...hashDiff(actual, expected),
      ],
      whyItHolds: () => [howRead()],
    };
  };
}
