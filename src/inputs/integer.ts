// Reads an integer that must lie in a range, such as a count, a nonce or a chain id.
import { toInteger } from "../clients/values";
import { parseInteger } from "../core/integer";
import { whyNotInteger } from "../report/hex-faults";
import { refuseOversize } from "./limits";
import { refuseData } from "./misuse";

/** `given` is the value as the test wrote it, for the message. */
function requireRange(integer: bigint, given: unknown, role: string, min: bigint, max: bigint): bigint {
  if (integer < min) refuseData(given, role, `${min} or more`);
  if (integer > max) refuseData(given, role, `${max} or less`);
  return integer;
}

/** Reads an integer from `min` to `max`, both included. */
export function readInteger(value: unknown, role: string, min: bigint, max: bigint): bigint {
  const integer = toInteger(value) ?? refuseData(value, role, "an integer", whyNotInteger(value));
  return requireRange(integer, value, role, min, max);
}

/** Like `readInteger`, but also takes `"17"` and `"0x11"`, the forms in which nonces and chain ids often come. */
export function readIntegerOrText(value: unknown, role: string, min: bigint, max: bigint): bigint {
  if (typeof value !== "string") return readInteger(value, role, min, max);
  refuseOversize(value, role);
  const integer = parseInteger(value) ?? refuseData(value, role, "an integer", ["Write it as 17, '17' or '0x11'."]);
  return requireRange(integer, value, role, min, max);
}

export function readSafeInteger(value: unknown, role: string, min: number): number {
  return Number(readInteger(value, role, BigInt(min), BigInt(Number.MAX_SAFE_INTEGER)));
}
