import { signerOf, toInteger } from "../clients/values";
import { ADDRESS_SIZE, addressInWord, isAddress } from "../core/address";
import { isByteArray } from "../core/bytes";
import { toBytes } from "../core/hex";
import { magnitudeOf } from "../core/integer";
import { holdsMnemonic } from "../core/mnemonic";
import { PRIVATE_KEY_SIZE } from "../core/private-key";
import { indexOfBytes } from "../core/search";

export const HIDDEN = "[hidden]";

// A key that lost or gained a few bytes on its way is still a key.
const MIN_KEY_SIZE = 24;
const MAX_KEY_SIZE = 40;
const SECRET_NAME = /priv(ate)?_?key|secret_?key|signing_?key|mnemonic|^(phrase|entropy|password)$/i;
const HEX_RUN = /[0-9a-f]{8,}/gi;
const SEARCHED_ENDS = 500;

/** Names under which ethers, viem, web3.js and `.env` files keep a key or a phrase. */
export function isSecretName(name: unknown): boolean {
  return typeof name === "string" && SECRET_NAME.test(name);
}

/** Only the ends of a long string are ever printed. */
const endsOf = (text: string): string => text.slice(0, SEARCHED_ENDS) + text.slice(SEARCHED_ENDS).slice(-SEARCHED_ENDS);

export function isMnemonic(value: unknown): boolean {
  return typeof value === "string" && holdsMnemonic(endsOf(value));
}

function holdsKeyDigits(text: string): boolean {
  return (endsOf(text).match(HEX_RUN) ?? []).join("").length >= 2 * MIN_KEY_SIZE;
}

/** Could be a private key, or most of one, in any of the forms that one travels in. */
export function mayBeKey(value: unknown): boolean {
  const bytes = toBytes(value);
  if (bytes) return bytes.length >= MIN_KEY_SIZE && bytes.length <= MAX_KEY_SIZE && !addressInWord(bytes);
  if (typeof value === "string") return holdsKeyDigits(value);
  if (Array.isArray(value)) return value.length === PRIVATE_KEY_SIZE && value.every(Number.isInteger);
  return magnitudeOf(toInteger(value) ?? 0n) >> BigInt(8 * MIN_KEY_SIZE) > 0n;
}

const isAccount = (value: unknown): boolean =>
  isAddress(value) || (isByteArray(value) && value.length === ADDRESS_SIZE) || signerOf(value) !== undefined;

/** Whether one of two compared values is an account. The other may then be its key, given by mistake. */
export function facesAccount(left: unknown, right: unknown): boolean {
  return isAccount(left) !== isAccount(right);
}

/** The same for bytes. A word that has the address in it is a storage slot or padding, and its diff is of use. */
export function isKeyAgainstAddress(left: Uint8Array, right: Uint8Array): boolean {
  const [address, key] = left.length < right.length ? [left, right] : [right, left];
  if (address.length !== ADDRESS_SIZE || key.length !== PRIVATE_KEY_SIZE) return false;
  return mayBeKey(key) && indexOfBytes(key, address) === -1;
}

/** Tells what kind of value this is, and nothing of its content. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isByteArray(value)) return "a byte array";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
