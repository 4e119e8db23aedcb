// Turns the subject of `toKeccakTo` into the bytes that are hashed.
import type { KeccakEncoding } from "../../../types/values";
import { encodeAbi, encodePacked } from "../../core/abi/coding";
import type { TupleType } from "../../core/abi/type";
import type { TypedData } from "../../core/abi/typed-data";
import { isByteArray } from "../../core/bytes";
import { withMessagePrefix } from "../../core/hash";
import { refuseUnpackable } from "../../inputs/abi-types";
import { readValues } from "../../inputs/abi-values";
import { hexOf, readBytes, readMessage, readText } from "../../inputs/bytes";
import { Misuse, refuse } from "../../inputs/misuse";
import { readDomain, readTypedData } from "../../inputs/typed-data";
import { whyNotBytes } from "../../report/hex-faults";
import { show } from "../../report/show";
import { kindOf } from "../../report/text";
import { EIP712_HASHES, isEip712Encoding } from "../typed-data/hashes";

function requireTypes(types: TupleType | undefined): TupleType {
  if (types) return types;
  throw new Misuse("this encoding needs types", [
    'Pass one for each value, such as { types: ["address", "uint256"] }.',
  ]);
}

function readAbi(subject: unknown, given?: TupleType): Uint8Array {
  const types = requireTypes(given);
  return encodeAbi(types, readValues(types, subject, "the subject"));
}

function readPacked(subject: unknown, given?: TupleType): Uint8Array {
  const types = requireTypes(given);
  refuseUnpackable(types);
  return encodePacked(types, readValues(types, subject, "the subject"));
}

const READERS = {
  text: (subject: unknown) => readText(subject, "the subject"),
  hex: (subject: unknown) => readBytes(subject, "the subject"),
  packed: readPacked,
  abi: readAbi,
  eip191: (subject: unknown) => withMessagePrefix(readMessage(subject, "the subject")),
};

/** Each completes "The subject was read as …". */
export const ENCODING_DESCRIPTIONS: Record<KeccakEncoding, string> = {
  text: "UTF-8 text",
  hex: "raw bytes",
  packed: "packed values",
  abi: "ABI-encoded values",
  eip191: "a personal_sign message",
  eip712: "EIP-712 typed data",
  eip712Domain: "an EIP-712 domain",
  eip712Struct: "an EIP-712 struct",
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
    return refuse(subject, "the subject", "a string or a byte array", [reason], show);
  }
  const data = subject.startsWith("0x") ? hexOf(subject, "the subject") : undefined;
  if (!data) return readPreimage(subject, "text");
  if (subject.length % 2 === 0) return { encoding: "hex", data };
  const advice = 'To hash its characters, pass { encoding: "text" }.';
  return refuse(subject, "the subject", "bytes", [...whyNotBytes(subject), advice], show);
}

export function readPreimage(subject: unknown, encoding?: KeccakEncoding, types?: TupleType): Preimage {
  if (encoding === undefined) return readWithDefaultEncoding(subject);
  if (!isEip712Encoding(encoding)) return { encoding, data: READERS[encoding](subject, types) };
  const read = encoding === "eip712Domain" ? readDomain : readTypedData;
  const typedData = read(subject, "the subject");
  return { encoding, typedData, data: EIP712_HASHES[encoding].preimage(typedData) };
}
