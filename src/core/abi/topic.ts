import { concatBytes, utf8, WORD_SIZE } from "../bytes";
import { keccak256 } from "../hash";
import { decodeHex, type Hex, toHex } from "../hex";
import { type AbiValue, encodeEach } from "./coding";
import { type AbiType, childType, type Member } from "./type";

/** An indexed string, `bytes`, array or struct is in its topic only as a hash. */
export function isHashed({ type, isIndexed }: Member): boolean {
  return isIndexed === true && (type.depth > 0 || type.staticSize === undefined);
}

/** Solidity's in-place encoding: no offsets and no lengths, and padding for all but the outermost value. */
function inPlace(type: AbiType, value: AbiValue, isInner: boolean): Uint8Array {
  if (type.kind === "array" || type.kind === "tuple") {
    return concatBytes((value as AbiValue[]).map((item, index) => inPlace(childType(type, index), item, true)));
  }
  if (type.staticSize !== undefined) return encodeEach([type], [value]);
  const bytes = type.kind === "string" ? utf8(value as string) : decodeHex(value as string);
  return isInner ? concatBytes([bytes, new Uint8Array(-bytes.length & (WORD_SIZE - 1))]) : bytes;
}

export function hashForTopic(type: AbiType, value: AbiValue): Hex {
  return toHex(keccak256(inPlace(type, value, false)));
}
