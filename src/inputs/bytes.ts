import { toInteger } from "../clients/values";
import { isByteArray, localView, padLeft, utf8 } from "../core/bytes";
import { parseHex } from "../core/hex";
import { integerToBytes } from "../core/integer";
import { isOverlong, MAX_BYTES } from "../core/limits";
import { isRecord } from "../core/objects";
import { whyNotBytes, whyNotSized } from "../report/hex-faults";
import { show } from "../report/show";
import { kindOf } from "../report/text";
import { refuseOversize, tooLarge } from "./limits";
import { refuse } from "./misuse";
import { readKnownKeys } from "./options";

/** Sizes, validates and decodes hex of any number of digits, in one pass. Gives nothing for any other value. */
export function hexOf(value: unknown, role: string): Uint8Array | undefined {
  const bytes = typeof value === "string" && !isOverlong(value) ? parseHex(value) : undefined;
  if (!bytes) refuseOversize(value, role);
  return bytes;
}

/** The bytes of a byte array, or of hex with an even number of digits. Gives nothing for any other value. */
export function bytesOf(value: unknown, role: string): Uint8Array | undefined {
  const bytes = hexOf(value, role);
  if (isByteArray(value)) return localView(value);
  return bytes && (value as string).length % 2 === 0 ? bytes : undefined;
}

export function readBytes(value: unknown, role: string): Uint8Array {
  return bytesOf(value, role) ?? refuse(value, role, "bytes", whyNotBytes(value), show);
}

/** Reads bytes of one size. `thing` names what has that size: "a hash", "a bytes4". */
export function readSized(value: unknown, role: string, thing: string, size: number): Uint8Array {
  const bytes = bytesOf(value, role);
  return bytes?.length === size ? bytes : refuse(value, role, thing, whyNotSized(value, thing, [size]), show);
}

/** An integer as `size` bytes, if it fits them. Gives nothing for any other kind of value. */
export function wordOfInteger(value: unknown, role: string, size: number): Uint8Array | undefined {
  const integer = toInteger(value);
  if (integer === undefined) return undefined;
  if (BigInt.asUintN(8 * size, integer) !== integer) refuse(value, role, `from 0 to 2^${8 * size} - 1`, [], show);
  return padLeft(integerToBytes(integer), size);
}

/** Reads a string as UTF-8. */
export function readText(value: unknown, role: string): Uint8Array {
  if (typeof value !== "string") refuse(value, role, "text", [`It is ${kindOf(value)}, not a string.`], show);
  if (value.length > MAX_BYTES) throw tooLarge(role);
  // Encoders put U+FFFD in its place, which would give different strings the same bytes.
  const broken = value.search(/\p{Surrogate}/u);
  if (broken !== -1) refuse(value, role, "valid Unicode", [`It has half a surrogate pair at index ${broken}.`], show);
  const bytes = utf8(value);
  if (bytes.length > MAX_BYTES) throw tooLarge(role);
  return bytes;
}

/** Reads a `personal_sign` message: a string is always text, as in ethers and viem, and `{ raw }` is bytes. */
export function readMessage(value: unknown, role: string): Uint8Array {
  if (typeof value === "string") return readText(value, role);
  if (isByteArray(value)) return readBytes(value, role);
  if (isRecord(value) && "raw" in value)
    return readBytes(readKnownKeys(value, role, ["raw"]).raw, `the raw of ${role}`);
  return refuse(value, role, "a string, a byte array or { raw }", [`It is ${kindOf(value)}.`], show);
}
