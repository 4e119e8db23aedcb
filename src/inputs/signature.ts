import { signatureMembers } from "../clients/signature";
import { isRecord } from "../core/objects";
import { type EcdsaSignature, splitSignature } from "../core/signature";
import { bytesOf } from "./bytes";

/**
 * Reads 65 bytes, 64 bytes, `{ r, s, v }` or `{ r, vs }`, without checking the range of any part.
 * Returns undefined for any other value.
 */
export function signatureOf(value: unknown, role: string): EcdsaSignature | undefined {
  const bytes = bytesOf(value, role);
  if (bytes) return splitSignature(bytes);
  if (!isRecord(value)) return undefined;
  const { r, s, v } = signatureMembers(value);
  return r === undefined || s === undefined || v === undefined ? undefined : { r, s, v };
}
