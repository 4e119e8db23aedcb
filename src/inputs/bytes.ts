import { isByteArray, localView, utf8 } from "../core/bytes";
import { toBytes } from "../core/hex";
import { MAX_BYTES } from "../core/limits";
import { whyNotBytes, whyNotSized } from "../report/hex-faults";
import { kindOf } from "../report/secrets";
import { show } from "../report/show";
import { refuseOversize, tooLarge } from "./limits";
import { refuse } from "./misuse";

export function readBytes(value: unknown, role: string): Uint8Array {
  refuseOversize(value, role);
  return toBytes(value) ?? refuse(value, role, "bytes", whyNotBytes(value), show);
}

/** Reads bytes of one size. `thing` names what has that size: "a hash", "a bytes4". */
export function readSized(value: unknown, role: string, thing: string, size: number): Uint8Array {
  refuseOversize(value, role);
  const bytes = toBytes(value);
  return bytes?.length === size ? bytes : refuse(value, role, thing, whyNotSized(value, thing, [size]), show);
}

/** Reads a string as UTF-8. */
export function readText(value: unknown, role: string): Uint8Array {
  if (typeof value !== "string") refuse(value, role, "text", [`It is ${kindOf(value)}, not a string.`], show);
  refuseOversize(value, role);
  // Encoders put U+FFFD in its place, which would give different strings the same bytes.
  const broken = value.search(/\p{Surrogate}/u);
  if (broken !== -1) refuse(value, role, "valid Unicode", [`It has half a surrogate pair at index ${broken}.`], show);
  const bytes = utf8(value);
  if (bytes.length > MAX_BYTES) throw tooLarge(role);
  return bytes;
}

/** Reads a `personal_sign` message: a string is always text, as in ethers and viem. */
export function readMessage(value: unknown, role: string): Uint8Array {
  refuseOversize(value, role);
  if (isByteArray(value)) return localView(value);
  if (typeof value === "string") return readText(value, role);
  return refuse(value, role, "a string or a byte array", [`It is ${kindOf(value)}.`], show);
}
