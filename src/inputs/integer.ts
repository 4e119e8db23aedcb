import { toInteger } from "../clients/values";
import { whyNotInteger } from "../report/hex-faults";
import { showUnlessKey } from "../report/show";
import { refuse } from "./misuse";

/** Reads an integer from `min` to `max`, both included. */
export function readInteger(value: unknown, role: string, min: bigint, max: bigint): bigint {
  const integer = toInteger(value) ?? refuse(value, role, "an integer", whyNotInteger(value), showUnlessKey);
  if (integer < min) refuse(value, role, `${min} or more`, [], showUnlessKey);
  if (integer > max) refuse(value, role, `${max} or less`, [], showUnlessKey);
  return integer;
}

export function readSafeInteger(value: unknown, role: string, min: number): number {
  return Number(readInteger(value, role, BigInt(min), BigInt(Number.MAX_SAFE_INTEGER)));
}
