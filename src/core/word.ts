import { WORD_SIZE } from "./bytes";
import { type Hex, isPrefixedHex } from "./hex";

/** True for `0x` and 64 hex digits, the form of a transaction hash. */
export function isHash(value: unknown): value is Hex {
  return typeof value === "string" && value.length === 2 + 2 * WORD_SIZE && isPrefixedHex(value);
}

/** An integer as JSON-RPC writes it: hex with no leading zeros. */
export function toQuantity(value: bigint): Hex {
  return `0x${value.toString(16)}`;
}
