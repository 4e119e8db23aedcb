// Turns the subject of `toKeccakTo` into the bytes that are hashed.
import { encodeAbi, encodePacked } from "../../core/abi/coding";
import type { TupleType } from "../../core/abi/type";
import type { TypedData } from "../../core/abi/typed-data";
import { isByteArray } from "../../core/bytes";
import { withMessagePrefix } from "../../core/hash";
import { readValues } from "../../inputs/abi-values";
import { hexOf, readBytes, readMessage, readText } from "../../inputs/bytes";
import { refuseData } from "../../inputs/misuse";
import { readDomain, readTypedData } from "../../inputs/typed-data";
import { whyNotBytes } from "../../report/hex-faults";
import { kindOf } from "../../report/text";
import { EIP712_HASHES, isEip712Encoding } from "../typed-data/hashes";
import type { KeccakEncoding } from "./options";

const READERS = {
  text: (subject: unknown) => readText(subject, "the subject"),
  hex: (subject: unknown) => readBytes(subject, "the subject"),
  packed: (subject: unknown, types: TupleType) => encodePacked(types, readValues(types, subject, "the subject")),
  abi: (subject: unknown, types: TupleType) => encodeAbi(types, readValues(types, subject, "the subject")),
  eip191: (subject: unknown) => withMessagePrefix(readMessage(subject, "the subject")),
};

export interface Preimage {
  readonly encoding: KeccakEncoding;
  /** The bytes that get hashed. */
  readonly data: Uint8Array;
  readonly typedData?: TypedData;
}

/** With no encoding given, a byte array and hex with `0x` are read as bytes, and any other string as text. */
function readWithDefaultEncoding(subject: unknown): Preimage {
  if (isByteArray(subject)) return readPreimage(subject, "hex");
  if (typeof subject !== "string") {
    const reason = `It is ${kindOf(subject)}, whose bytes are unknown: give an encoding, with types for Solidity values.`;
    return refuseData(subject, "the subject", "a string or a byte array", [reason]);
  }
  const data = subject.startsWith("0x") ? hexOf(subject, "the subject") : undefined;
  if (!data) return readPreimage(subject, "text");
  if (subject.length % 2 === 0) return { encoding: "hex", data };
  const advice = 'To hash its characters, pass { encoding: "text" }.';
  return refuseData(subject, "the subject", "bytes", [...whyNotBytes(subject), advice]);
}

export function readPreimage(subject: unknown, encoding?: KeccakEncoding, types?: TupleType): Preimage {
  if (encoding === undefined) return readWithDefaultEncoding(subject);
  if (!isEip712Encoding(encoding)) return { encoding, data: READERS[encoding](subject, types as TupleType) };
  const read = encoding === "eip712Domain" ? readDomain : readTypedData;
  const typedData = read(subject, "the subject");
  return { encoding, typedData, data: EIP712_HASHES[encoding].preimage(typedData) };
}
