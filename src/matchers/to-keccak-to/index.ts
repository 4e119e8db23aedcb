import type { TupleType } from "../../core/abi/type";
import { SELECTOR_SIZE, sameBytes } from "../../core/bytes";
import { type Hash, KECCAK_BY_BITS } from "../../core/hash";
import { readTypes } from "../../inputs/abi-types";
import { bytesOf, wordOfInteger } from "../../inputs/bytes";
import { Misuse, refuse } from "../../inputs/misuse";
import { readChoice, readOptions } from "../../inputs/options";
import { hashDiff } from "../../report/bytes-diff";
import { whyNotSized } from "../../report/hex-faults";
import { show } from "../../report/show";
import { count } from "../../report/text";
import type { Matcher } from "../matcher";
import { describeParts } from "../typed-data/parts";
import { diagnose, isSwapped, SWAPPED, whyReadAsText } from "./diagnosis";
import { type Encoding, READINGS, readPreimage } from "./readings";

interface Method {
  readonly encoding?: Encoding;
  readonly types?: TupleType;
  readonly bits: number;
  readonly keccak: Hash;
}

function readMethod(options: unknown): Method {
  const { encoding, types, bits = 256 } = readOptions(options, ["encoding", "types", "bits"]);
  if (encoding !== undefined) readChoice(encoding, "the encoding", Object.keys(READINGS));
  if (types !== undefined && encoding !== "packed" && encoding !== "abi") {
    throw new Misuse('types need the encoding "packed" or "abi"');
  }
  if (!KECCAK_BY_BITS.has(bits)) readChoice(bits, "the number of bits", [...KECCAK_BY_BITS.keys()]);
  return {
    encoding: encoding as Encoding | undefined,
    types: types === undefined ? undefined : readTypes(types),
    bits: bits as number,
    keccak: KECCAK_BY_BITS.get(bits) as Hash,
  };
}

function readHash(hash: unknown, subject: unknown, { encoding, bits, keccak }: Method): Uint8Array {
  // A number is too small to be a hash on purpose.
  const integer = typeof hash === "number" ? undefined : wordOfInteger(hash, "the hash", bits / 8);
  const bytes = integer ?? bytesOf(hash, "the hash");
  if (bytes?.length === bits / 8) return bytes;
  const reasons = isSwapped(subject, hash, keccak, encoding) ? [SWAPPED] : whyNotSized(hash, "the hash", [bits / 8]);
  if (bytes?.length === SELECTOR_SIZE && reasons[0] !== SWAPPED) {
    reasons.push("That is the size of a selector: check one with abiDecodeTo(signature).");
  }
  if (bytes && KECCAK_BY_BITS.has(8 * bytes.length))
    reasons.push(`For a hash of that size, pass { bits: ${8 * bytes.length} }.`);
  return refuse(hash, "the hash", `a Keccak-${bits} hash`, reasons, show);
}

export const toKeccakTo: Matcher = {
  arity: 2,
  check(subject, [hash, options]) {
    const method = readMethod(options);
    const { keccak, types } = method;
    const expected = readHash(hash, subject, method);
    const preimage = readPreimage(subject, method.encoding, types);
    const { encoding, data, typedData } = preimage;
    const actual = keccak(data);
    const reading = (): string => `The subject was read as ${READINGS[encoding]} (${count(data.length, "byte")}).`;
    return {
      holds: sameBytes(actual, expected),
      expectation: (to) => `${show(subject)} ${to} hash to ${show(hash)}`,
      whyNot: () => [
        ...diagnose({ ...preimage, subject, types, keccak }, expected),
        ...(method.encoding === undefined && encoding === "text" ? whyReadAsText(subject) : []),
        reading(),
        ...(typedData ? describeParts(typedData) : []),
        ...hashDiff(actual, expected),
      ],
      whyItHolds: () => [reading()],
    };
  },
};
