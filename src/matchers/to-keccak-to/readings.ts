import { encodeAbi, encodePacked, isPackable } from "../../core/abi/coding";
import type { TupleType } from "../../core/abi/type";
import { encodeTypedData } from "../../core/abi/typed-data";
import { isByteArray } from "../../core/bytes";
import { withMessagePrefix } from "../../core/hash";
import { readValues } from "../../inputs/abi-values";
import { hexOf, readBytes, readMessage, readText } from "../../inputs/bytes";
import { Misuse, refuse } from "../../inputs/misuse";
import { readTypedData } from "../../inputs/typed-data";
import { whyNotBytes } from "../../report/hex-faults";
import { kindOf } from "../../report/secrets";
import { show } from "../../report/show";
import { excerpt } from "../../report/text";

interface Reading {
  /** Completes "The subject was read as …". */
  readonly description: string;
  /** The bytes that get hashed. */
  read(subject: unknown, types?: TupleType): Uint8Array;
}

function needTypes(types: TupleType | undefined): TupleType {
  if (types) return types;
  throw new Misuse("this encoding needs types", [
    'Pass one for each value, such as { types: ["address", "uint256"] }.',
  ]);
}

function readAbi(subject: unknown, given?: TupleType): Uint8Array {
  const types = needTypes(given);
  return encodeAbi(types, readValues(types, subject, "the subject"));
}

function readPacked(subject: unknown, given?: TupleType): Uint8Array {
  const types = needTypes(given);
  const unpackable = types.members.find(({ type }) => !isPackable(type));
  if (unpackable) {
    throw new Misuse(`Solidity cannot pack ${excerpt(unpackable.type.canonical)}`, [
      "Packed mode takes no struct, and no array whose elements vary in size.",
    ]);
  }
  return encodePacked(types, readValues(types, subject, "the subject"));
}

export type Encoding = "text" | "hex" | "packed" | "abi" | "eip191" | "eip712";

export const READINGS: Record<Encoding, Reading> = {
  text: { description: "UTF-8 text", read: (subject) => readText(subject, "the subject") },
  hex: { description: "raw bytes", read: (subject) => readBytes(subject, "the subject") },
  packed: { description: "packed values", read: readPacked },
  abi: { description: "ABI-encoded values", read: readAbi },
  eip191: {
    description: "a personal_sign message",
    read: (subject) => withMessagePrefix(readMessage(subject, "the subject")),
  },
  eip712: {
    description: "EIP-712 typed data",
    read: (subject) => encodeTypedData(readTypedData(subject, "the subject")),
  },
};

export interface Preimage {
  readonly encoding: Encoding;
  readonly data: Uint8Array;
}

/** Reads the subject under the encoding, or else as what it looks like. */
export function readPreimage(subject: unknown, encoding?: Encoding, types?: TupleType): Preimage {
  if (encoding) return { encoding, data: READINGS[encoding].read(subject, types) };
  if (isByteArray(subject)) return readPreimage(subject, "hex");
  if (typeof subject !== "string") {
    const reason = `It is ${kindOf(subject)}, whose bytes are unknown: give an encoding, with types for Solidity values.`;
    return refuse(subject, "the subject", "a string or a byte array", [reason], show);
  }
  const data = subject.startsWith("0x") && hexOf(subject, "the subject");
  if (!data) return readPreimage(subject, "text");
  if (subject.length % 2 === 0) return { encoding: "hex", data };
  const advice = 'To hash its characters, pass { encoding: "text" }.';
  return refuse(subject, "the subject", "bytes", [...whyNotBytes(subject), advice], show);
}
