// ABI encoding and decoding, done by ox. ox checks little, so callers must pass only values and data that fit their types.
import { decode, encode, encodePacked as packValues } from "ox/AbiParameters";
import { concatBytes, utf8 } from "../bytes";
import { decodeHex } from "../hex";
import { type AbiType, arrayType, type LeafType, type TupleType } from "./type";

/**
 * A normalised ABI value, so that `===` compares two leaves. An integer is a `bigint`, an address or bytes are lower-case
 * hex, and a tuple is an array. A decoded `string` that is not valid UTF-8 stays a byte array, and so equals no text.
 */
export type AbiValue = bigint | boolean | string | Uint8Array | readonly AbiValue[];

/** A type as ox takes it. */
interface Parameter {
  type: string;
  components?: Parameter[];
}

function toParameter(type: AbiType): Parameter {
  if (type.kind === "tuple") {
    return { type: "tuple", components: type.members.map((member) => toParameter(member.type)) };
  }
  if (type.kind === "array") {
    const element = toParameter(type.element);
    return { ...element, type: `${element.type}[${type.length ?? ""}]` };
  }
  // This includes the type `function`, which is encoded as a bytes24.
  if (type.kind === "fixedBytes") return { type: `bytes${type.size}` };
  return { type: type.canonical };
}

/** `abi.encode` for a list of types. */
export function encodeEach(types: readonly AbiType[], values: readonly AbiValue[]): Uint8Array {
  const parameters = types.map((type) => toParameter(type));
  return decodeHex(encode(parameters, values as AbiValue[]));
}

/** `abi.encode` for the members of a tuple. */
export function encodeAbi({ members }: TupleType, values: readonly AbiValue[]): Uint8Array {
  return encodeEach(
    members.map(({ type }) => type),
    values,
  );
}

/** Solidity's `abi.encodePacked` rejects structs, and arrays of dynamic elements. ox would accept some of them. */
export function isPackable(type: AbiType): boolean {
  if (type.kind === "array") return type.element.staticSize !== undefined && isPackable(type.element);
  return type.kind !== "tuple";
}

function pack(type: AbiType, value: AbiValue): Uint8Array {
  // ox would convert the text to hex one byte at a time, which is slow.
  if (type.kind === "string") return utf8(value as string);
  // Packed array elements keep their padding, so they are encoded as a fixed-size array. ox's packing overflows the
  // stack on a long array.
  if (type.kind === "array") return encodeEach([arrayType(type.element, (value as AbiValue[]).length)], [value]);
  return decodeHex(packValues([toParameter(type).type], [value]));
}

/** `abi.encodePacked`, for types that `isPackable` accepts. */
export function encodePacked({ members }: TupleType, values: readonly AbiValue[]): Uint8Array {
  return concatBytes(members.map(({ type }, index) => pack(type, values[index])));
}

/** Decodes an integer, address, bool or `bytesN` from its word. The caller must have checked the padding. */
export function decodeWord(type: LeafType, word: Uint8Array): AbiValue {
  const [value] = decode([toParameter(type)], word, { checksumAddress: false });
  return type.kind === "integer" ? BigInt(value as bigint | number) : (value as AbiValue);
}
