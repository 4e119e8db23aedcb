// How an indexed event argument becomes a topic.
import { concatBytes, padRight, utf8, WORD_SIZE } from "../bytes";
import { keccak256 } from "../hash";
import { decodeHex, type Hex, toHex } from "../hex";
import { type AbiValue, encodeEach } from "./coding";
import { type AbiType, childType, type Member } from "./type";

/** True for an indexed string, `bytes`, array or struct. The topic holds only the hash of such a value. */
export function isHashed({ type, isIndexed }: Member): boolean {
  return isIndexed === true && (type.depth > 0 || type.staticSize === undefined);
}

/**
 * Solidity's encoding of indexed arguments, which has no offsets and no lengths.
 * A string or `bytes` is padded to whole words only if it is inside an array or a struct.
 */
function encodeInPlace(type: AbiType, value: AbiValue, isNested: boolean): Uint8Array {
  if (type.kind === "array" || type.kind === "tuple") {
    return concatBytes((value as AbiValue[]).map((item, index) => encodeInPlace(childType(type, index), item, true)));
  }
  if (type.staticSize !== undefined) return encodeEach([type], [value]);
  const bytes = type.kind === "string" ? utf8(value as string) : decodeHex(value as string);
  return isNested ? padRight(bytes, WORD_SIZE * Math.ceil(bytes.length / WORD_SIZE)) : bytes;
}

export function hashForTopic(type: AbiType, value: AbiValue): Hex {
  return toHex(keccak256(encodeInPlace(type, value, false)));
}
