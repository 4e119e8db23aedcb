import { addressInWord } from "../core/address";
import { isByteArray } from "../core/bytes";
import { toBytes } from "../core/hex";
import { magnitudeOf, toInteger } from "../core/integer";
import { PRIVATE_KEY_SIZE } from "../core/private-key";

export const HIDDEN = "[hidden]";

// A key that lost or gained a few bytes on its way is still a key.
const MIN_KEY_SIZE = 24;
const MAX_KEY_SIZE = 40;
const SECRET_NAME = /priv(ate)?_?key|secret_?key|signing_?key|mnemonic|^(phrase|entropy|password)$/i;
const HEX_RUN = /[0-9a-f]{8,}/gi;
const SEARCHED_ENDS = 200;

/** Names under which ethers, viem, web3.js and `.env` files keep a key or a phrase. */
export function isSecretName(name: unknown): boolean {
  return typeof name === "string" && SECRET_NAME.test(name);
}

function holdsKeyDigits(text: string): boolean {
  // Only the ends of a long string are ever printed.
  const printable = text.slice(0, SEARCHED_ENDS) + text.slice(SEARCHED_ENDS).slice(-SEARCHED_ENDS);
  return (printable.match(HEX_RUN) ?? []).join("").length >= 2 * MIN_KEY_SIZE;
}

/** Could be a private key, or most of one, in any of the forms that one travels in. */
export function mayBeKey(value: unknown): boolean {
  const bytes = toBytes(value);
  if (bytes) return bytes.length >= MIN_KEY_SIZE && bytes.length <= MAX_KEY_SIZE && !addressInWord(bytes);
  if (typeof value === "string") return holdsKeyDigits(value);
  if (Array.isArray(value)) return value.length === PRIVATE_KEY_SIZE && value.every(Number.isInteger);
  return magnitudeOf(toInteger(value) ?? 0n) >> BigInt(8 * MIN_KEY_SIZE) > 0n;
}

/** Tells what kind of value this is, and nothing of its content. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isByteArray(value)) return "a byte array";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
