// toKeccakTo: the subject hashes to the given hash.
import type { KeccakBits, KeccakEncoding, KeccakOptions } from "../../../types/values";
import type { TupleType } from "../../core/abi/type";
import { SELECTOR_SIZE, sameBytes } from "../../core/bytes";
import { type Hash, KECCAK_BY_BITS } from "../../core/hash";
import { readTypes } from "../../inputs/abi-types";
import { bytesOf, wordOfInteger } from "../../inputs/bytes";
import { Misuse, refuse } from "../../inputs/misuse";
import { type Choices, readChoice, readOptions } from "../../inputs/options";
import { hashDiff } from "../../report/bytes-diff";
import { whyNotSized } from "../../report/hex-faults";
import { show } from "../../report/show";
import { count } from "../../report/text";
import type { Matcher } from "../matcher";
import { describeHashes } from "../typed-data/hashes";
import { diagnose, isSwapped, SWAPPED, whyReadAsText } from "./diagnosis";
import { ENCODING_DESCRIPTIONS, readPreimage } from "./preimage";

const BITS: Choices<KeccakBits> = { 224: 224, 256: 256, 384: 384, 512: 512 };
const ENCODINGS: Choices<KeccakEncoding> = {
  text: "text",
  hex: "hex",
  packed: "packed",
  abi: "abi",
  eip191: "eip191",
  eip712: "eip712",
  eip712Domain: "eip712Domain",
  eip712Struct: "eip712Struct",
};

interface HashOptions {
  readonly encoding?: KeccakEncoding;
  readonly types?: TupleType;
  readonly bits: KeccakBits;
  readonly keccak: Hash;
}

function readHashOptions(options: unknown): HashOptions {
  const given = readOptions<KeccakOptions>(options, { encoding: true, types: true, bits: true });
  const encoding =
    given.encoding === undefined ? undefined : readChoice<KeccakEncoding>(given.encoding, "the encoding", ENCODINGS);
  if (given.types !== undefined && encoding !== "packed" && encoding !== "abi") {
    throw new Misuse('types need the encoding "packed" or "abi"');
  }
  const bits = given.bits === undefined ? 256 : readChoice<KeccakBits>(given.bits, "the number of bits", BITS);
  const types = given.types === undefined ? undefined : readTypes(given.types);
  return { encoding, types, bits, keccak: KECCAK_BY_BITS[bits] };
}

/** Advice for an expected hash that has the wrong size. */
function adviceOnSize(size: number | undefined): string[] {
  if (size === SELECTOR_SIZE) return ["That is the size of a selector: check one with abiDecodeTo(signature)."];
  const bits = Object.values(BITS).find((each) => each / 8 === size);
  return bits ? [`For a hash of that size, pass { bits: ${bits} }.`] : [];
}

function readExpectedHash(hash: unknown, subject: unknown, { encoding, bits, keccak }: HashOptions): Uint8Array {
  const size = bits / 8;
  // A hash may be given as a bigint, as ERC-721 ids often are. A `number` is too small to be one.
  const fromInteger = typeof hash === "number" ? undefined : wordOfInteger(hash, "the hash", size);
  const bytes = fromInteger ?? bytesOf(hash, "the hash");
  if (bytes?.length === size) return bytes;
  const reasons = isSwapped(subject, hash, keccak, encoding)
    ? [SWAPPED]
    : [...whyNotSized(hash, "the hash", [size]), ...adviceOnSize(bytes?.length)];
  return refuse(hash, "the hash", `a Keccak-${bits} hash`, reasons, show);
}

export const toKeccakTo: Matcher = {
  arity: 2,
  check(subject, [hash, givenOptions]) {
    const options = readHashOptions(givenOptions);
    const { keccak, types } = options;
    const expected = readExpectedHash(hash, subject, options);
    const preimage = readPreimage(subject, options.encoding, types);
    const { encoding, data, typedData } = preimage;
    const actual = keccak(data);
    const howRead = (): string =>
      `The subject was read as ${ENCODING_DESCRIPTIONS[encoding]} (${count(data.length, "byte")}).`;
    return {
      holds: sameBytes(actual, expected),
      expectation: (to) => `${show(subject)} ${to} hash to ${show(hash)}`,
      whyNot: () => [
        ...diagnose({ ...preimage, subject, types, keccak }, expected),
        ...(options.encoding === undefined && encoding === "text" ? whyReadAsText(subject) : []),
        howRead(),
        ...(typedData ? describeHashes(typedData) : []),
        ...hashDiff(actual, expected),
      ],
      whyItHolds: () => [howRead()],
    };
  },
};
