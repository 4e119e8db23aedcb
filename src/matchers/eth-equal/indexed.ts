// A log holds only the hash of an indexed string, bytes, array or struct. ethers decodes that to an `Indexed` object.
import { indexedHashOf } from "../../clients";
import { isByteArray, localView, utf8 } from "../../core/bytes";
import { keccak256 } from "../../core/hash";
import { prefixLength, toBytes, toHex } from "../../core/hex";
import { isObject, isRecord } from "../../core/objects";
import { refuseOversize } from "../../inputs/limits";
import { Misuse } from "../../inputs/misuse";
import type { Path } from "../../report/path";

/** An `Indexed` does not say whether its type is `string` or `bytes`, so a `0x` string may be either. */
function preimagesOf(value: string | Uint8Array): Uint8Array[] {
  if (typeof value !== "string") return [localView(value)];
  const bytes = prefixLength(value) > 0 ? toBytes(value) : undefined;
  return bytes ? [utf8(value), bytes] : [utf8(value)];
}

/** True if `other` has the hash that `value` holds. Gives nothing if `value` is not an `Indexed`. */
export function matchesIndexedHash(value: unknown, other: unknown, path: Path): boolean | undefined {
  const indexed = isRecord(value) ? indexedHashOf(value) : undefined;
  if (!indexed) return undefined;
  const role = path.within("the indexed argument");
  if (typeof indexed.hash !== "string") throw new Misuse(`${role} has no hash`, ["Decode the log with its topics."]);
  const hash = indexed.hash.toLowerCase();

  if (typeof other === "string" || isByteArray(other)) {
    refuseOversize(other, role);
    return preimagesOf(other).some((preimage) => toHex(keccak256(preimage)) === hash);
  }
  if (!isObject(other)) return false;
  // Another `Indexed`, or a bare `{ hash }`.
  if (typeof other.hash === "string" && (indexedHashOf(other) || Object.keys(other).length === 1)) {
    return other.hash.toLowerCase() === hash;
  }
  throw new Misuse(`${role} is a hash, and an array or a struct cannot be hashed without its type`, [
    "Compare it with { hash }, or check the event with emitEvent.",
  ]);
}
