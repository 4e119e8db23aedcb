import type { AbiType } from "../../../types/values";
import type { TupleType } from "../../core/abi/type";
import { readTypes, refuseUnpackable } from "../../inputs/abi-types";
import { Misuse } from "../../inputs/misuse";
import { readChoice, readOptions } from "../../inputs/options";

export type KeccakBits = 224 | 256 | 384 | 512;

export type KeccakEncoding = NonNullable<KeccakOptions["encoding"]>;

export type KeccakOptions = {
  /** The size of the hash in bits; 256 by default. */
  bits?: KeccakBits | undefined;
} & (
  | {
      /**
       * How the subject becomes the bytes to hash:
       * - `"text"`: as UTF-8;
       * - `"hex"`: as bytes;
       * - `"eip191"`: as a `personal_sign` message;
       * - `"eip712"`: as typed data, for its digest;
       * - `"eip712Domain"`: as a domain, for its separator;
       * - `"eip712Struct"`: as typed data, for its struct hash.
       */
      encoding?: "text" | "hex" | "eip191" | "eip712" | "eip712Domain" | "eip712Struct" | undefined;
      types?: undefined;
    }
  | {
      /** Encode the subject's values as `abi.encodePacked` or `abi.encode` does. */
      encoding: "packed" | "abi";
      /** The Solidity type of each value. */
      types: readonly AbiType[];
    }
);

export const BITS: readonly KeccakBits[] = [224, 256, 384, 512];

/** Each completes "The subject was read as …". */
export const ENCODINGS: Record<KeccakEncoding, string> = {
  text: "UTF-8 text",
  hex: "raw bytes",
  packed: "packed values",
  abi: "ABI-encoded values",
  eip191: "a personal_sign message",
  eip712: "EIP-712 typed data",
  eip712Domain: "an EIP-712 domain",
  eip712Struct: "an EIP-712 struct",
};

export interface Hashing {
  readonly encoding?: KeccakEncoding;
  readonly types?: TupleType;
  readonly bits: KeccakBits;
}

export function readHashing(options: KeccakOptions | undefined): Hashing {
  const given = readOptions(options, { encoding: true, types: true, bits: true });
  const encodings = Object.keys(ENCODINGS) as KeccakEncoding[];
  const encoding = given.encoding === undefined ? undefined : readChoice(given.encoding, "the encoding", encodings);
  const needsTypes = encoding === "packed" || encoding === "abi";
  if (given.types !== undefined && !needsTypes) throw new Misuse('types need the encoding "packed" or "abi"');
  const bits = given.bits === undefined ? 256 : readChoice(given.bits, "the number of bits", BITS);
  if (!needsTypes) return { encoding, bits };
  if (given.types === undefined) {
    throw new Misuse("this encoding needs types", [
      'Pass one for each value, such as { types: ["address", "uint256"] }.',
    ]);
  }
  const types = readTypes(given.types);
  if (encoding === "packed") refuseUnpackable(types);
  return { encoding, types, bits };
}
