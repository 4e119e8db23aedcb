// The only caller of ox's coders. They check little, so they get values and data that are already known to fit.
import { decode, encode, encodePacked as packValues } from "ox/AbiParameters";
import { concatBytes, utf8 } from "../bytes";
import { decodeHex } from "../hex";
import { type AbiType, arrayType, type LeafType, type TupleType } from "./type";

/**
 * A value in the one form that its type has here: integers as `bigint`, addresses and bytes as lower-case hex,
 * tuples as arrays. A decoded `string` that is not UTF-8 stays a byte array, and so equals no text.
 */
export type AbiValue = bigint | boolean | string | Uint8Array | readonly AbiValue[];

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
  if (type.kind === "fixedBytes") return { type: `bytes${type.size}` };
  return { type: type.canonical };
}

export function encodeEach(types: readonly AbiType[], values: readonly AbiValue[]): Uint8Array {
  const parameters = types.map((type) => toParameter(type));
  return decodeHex(encode(parameters, values as AbiValue[]));
}

/** As `abi.encode`. */
export function encodeAbi({ members }: TupleType, values: readonly AbiValue[]): Uint8Array {
  return encodeEach(
    members.map(({ type }) => type),
    values,
  );
}

/** Solidity packs no struct, and no array whose elements vary in size. ox would pack some of them. */
export function isPackable(type: AbiType): boolean {
  if (type.kind === "array") return type.element.staticSize !== undefined && isPackable(type.element);
  return type.kind !== "tuple";
}

function pack(type: AbiType, value: AbiValue): Uint8Array {
  if (type.kind === "string") return utf8(value as string);
  // Elements keep their padding, as in a fixed array. ox's own way overflows the stack on long arrays.
  if (type.kind === "array") return encodeEach([arrayType(type.element, (value as AbiValue[]).length)], [value]);
  return decodeHex(packValues([toParameter(type).type], [value]));
}

/** As `abi.encodePacked`, for types that `isPackable` accepts. */
export function encodePacked({ members }: TupleType, values: readonly AbiValue[]): Uint8Array {
  return concatBytes(members.map(({ type }, index) => pack(type, values[index])));
}

/** Decodes the word of a static leaf, whose padding has been checked. */
export function decodeWord(type: LeafType, word: Uint8Array): AbiValue {
  const [value] = decode([toParameter(type)], word, { checksumAddress: false });
  return type.kind === "integer" ? BigInt(value as bigint | number) : (value as AbiValue);
}
