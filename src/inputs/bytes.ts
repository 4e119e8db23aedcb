// Reads bytes and text. A `read…` function throws a `Misuse` for a value of the wrong kind, and an `…Of` function
// returns undefined. Both throw for a value that is too large. `role` names the value in a message: "the subject".
import { toInteger } from "../clients/values";
import { isByteArray, localView, padLeft, utf8 } from "../core/bytes";
import { parseHex } from "../core/hex";
import { integerToBytes } from "../core/integer";
import { isOverlong, MAX_BYTES } from "../core/limits";
import { isRecord } from "../core/objects";
import { whyNotBytes, whyNotSized } from "../report/hex-faults";
import { kindOf } from "../report/text";
import { refuseOversize, tooLarge } from "./limits";
import { refuseData } from "./misuse";
import { readKnownKeys } from "./options";
import { refuseTransaction } from "./return-value";

/** The bytes of a hex string, which may have an odd number of digits. */
export function hexOf(value: unknown, role: string): Uint8Array | undefined {
  const bytes = typeof value === "string" && !isOverlong(value) ? parseHex(value) : undefined;
  // Hex that was parsed is within the limit, and checking it again would parse a long string twice.
  if (!bytes) refuseOversize(value, role);
  return bytes;
}

/** The bytes of a byte array, or of hex with an even number of digits. */
export function bytesOf(value: unknown, role: string): Uint8Array | undefined {
  if (typeof value === "string" && value.length % 2 === 0) return hexOf(value, role);
  refuseOversize(value, role);
  return isByteArray(value) ? localView(value) : undefined;
}

export function readBytes(value: unknown, role: string): Uint8Array {
  const bytes = bytesOf(value, role);
  if (bytes) return bytes;
  refuseTransaction(value, role);
  return refuseData(value, role, "bytes", whyNotBytes(value));
}

/** Reads bytes of one size. `thing` names what has that size: "a hash", "a bytes4". */
export function readSized(value: unknown, role: string, thing: string, size: number): Uint8Array {
  const bytes = bytesOf(value, role);
  return bytes?.length === size ? bytes : refuseData(value, role, thing, whyNotSized(value, thing, [size]));
}

/** An integer as `size` big-endian bytes. Throws if the integer does not fit. */
export function wordOfInteger(value: unknown, role: string, size: number): Uint8Array | undefined {
  const integer = toInteger(value);
  if (integer === undefined) return undefined;
  if (BigInt.asUintN(8 * size, integer) !== integer) refuseData(value, role, `from 0 to 2^${8 * size} - 1`);
  return padLeft(integerToBytes(integer), size);
}

/** Reads a string as UTF-8. */
export function readText(value: unknown, role: string): Uint8Array {
  if (typeof value !== "string") refuseData(value, role, "text", [`It is ${kindOf(value)}, not a string.`]);
  // The text is at least this large, so there is no need to encode it first.
  if (value.length > MAX_BYTES) throw tooLarge(role);
  // UTF-8 encoders replace a lone surrogate with U+FFFD, so different strings would get the same bytes.
  const surrogateIndex = value.search(/\p{Surrogate}/u);
  if (surrogateIndex !== -1)
    refuseData(value, role, "valid Unicode", [`It has half a surrogate pair at index ${surrogateIndex}.`]);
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
  return refuseData(value, role, "a string, a byte array or { raw }", [`It is ${kindOf(value)}.`]);
}
