import { WORD_SIZE } from "./bytes";
import { type Hex, isPrefixedHex } from "./hex";

/** `0x` and 64 hex digits, as a transaction's hash is. */
export function isHash(value: unknown): value is Hex {
  return typeof value === "string" && value.length === 2 + 2 * WORD_SIZE && isPrefixedHex(value);
}

/** An integer as JSON-RPC writes it. */
export function toQuantity(value: bigint): Hex {
  return `0x${value.toString(16)}`;
}
