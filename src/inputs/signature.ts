import { signatureMembers } from "../clients/signature";
import { isRecord } from "../core/objects";
import { type EcdsaSignature, splitSignature } from "../core/signature";
import { bytesOf } from "./bytes";

/** Splits 65 bytes, 64 bytes or `{ r, s, v }`, whatever the values are. Gives nothing for any other value. */
export function signatureOf(value: unknown, role: string): EcdsaSignature | undefined {
  const bytes = bytesOf(value, role);
  if (bytes) return splitSignature(bytes);
  if (!isRecord(value)) return undefined;
  const { r, s, v } = signatureMembers(value);
  return r === undefined || s === undefined || v === undefined ? undefined : { r, s, v, isCompact: false };
}
