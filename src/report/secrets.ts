// Decides what a message must not print. A secret is one of five things, and nothing else is hidden:
//  1. the subject of a key matcher;
//  2. 24 to 40 bytes that are compared with an account, or are refused where neither bytes nor a number belong;
//  3. a member whose whole name says that it is a secret, if its value could be one;
//  4. a run of English BIP-39 words;
//  5. a URL in a refused value or in a client's error, because a node's URL may contain an API key.
// `show` applies rules 3 and 4, `refuse` adds 2 and 5, and a diff adds 2. So only a key matcher has a choice to make.
import { wordlist } from "@scure/bip39/wordlists/english.js";
import { itemsOf, namedMembers, signerOf, toInteger, unwrap } from "../clients/values";
import { ADDRESS_SIZE, addressInWord, isAddress } from "../core/address";
import { isByteArray } from "../core/bytes";
import { matchDetailsOf } from "../core/eth-match";
import { parseHex, toBytes, toHex } from "../core/hex";
import { magnitudeOf } from "../core/integer";
import { isMap, isObject } from "../core/objects";
import { PRIVATE_KEY_SIZE } from "../core/private-key";
import { indexOfBytes } from "../core/search";

export const HIDDEN = "[hidden]";

// Rule 1: the subject of a key matcher.

const MAX_SHOWN_SUBJECT = 16;

/** True for a primitive of at most 16 characters, such as `undefined` or "0x123". Showing it helps, and reveals no key. */
export function isTooShortForKey(value: unknown): boolean {
  return !isObject(value) && String(value).length <= MAX_SHOWN_SUBJECT;
}

// Rule 2: 24 to 40 bytes in the wrong place.

// A private key has 32 bytes. One that lost or gained a few in a copy and paste must stay hidden too.
const MIN_KEY_DIGITS = 48;
const MAX_KEY_DIGITS = 80;
const HEX_RUN = /[0-9a-f]{8,}/gi;

const isKeyDigitCount = (digits: number): boolean => digits >= MIN_KEY_DIGITS && digits <= MAX_KEY_DIGITS;

/** Finds a key inside other text, as in `KEY=0x…`, and a key that a stray character has split in two. */
function hasKeyDigits(text: string): boolean {
  const runs = text.match(HEX_RUN) ?? [];
  return runs.some((run) => isKeyDigitCount(run.length)) || isKeyDigitCount(runs.join("").length);
}

/** True for 24 to 40 bytes as hex, as a byte array or as an integer. A word that pads an address is no key. */
export function isKeySized(value: unknown): boolean {
  const bytes = toBytes(value);
  if (bytes) return isKeyDigitCount(2 * bytes.length) && !addressInWord(bytes);
  if (typeof value === "string") return hasKeyDigits(value);
  // JSON turns a Buffer into an array of numbers.
  if (Array.isArray(value)) return value.length === PRIVATE_KEY_SIZE && value.every(Number.isInteger);
  const integer = toInteger(value);
  return integer !== undefined && isKeyDigitCount(magnitudeOf(integer).toString(16).length);
}

/**
 * True for an address, 20 bytes, a signer or a contract. An account belongs wherever a value is compared with one.
 * `ethMatch.keyOf(alice)` counts too, so that a second key in a list is hidden like the first.
 */
export function isAccount(given: unknown): boolean {
  const value = unwrap(given);
  if (matchDetailsOf(value)?.judgesKey) return true;
  return isAddress(value) || (isByteArray(value) && value.length === ADDRESS_SIZE) || signerOf(value) !== undefined;
}

function firstIfAllAccounts(items: readonly unknown[]): unknown {
  return items.every(isAccount) ? items[0] : undefined;
}

/**
 * The part of `other` that a member or an item is compared with. An account stands against everything inside the value
 * that faces it. A list of accounts takes an account at any index: in `[a, b]` against `[wallet]`, `b` faces `wallet`.
 */
export function counterpartOf(given: unknown, key: unknown): unknown {
  const other = unwrap(given);
  if (isAccount(other)) return other;
  if (!isObject(other)) return undefined;
  if (isMap(other)) return other.get(key);
  const items = itemsOf(other);
  if (!items) return typeof key === "string" ? other[key] : undefined;
  if (typeof key !== "number") return namedMembers(other)?.get(key as string);
  return key < items.length ? items[key] : firstIfAllAccounts(Array.from(items));
}

/** The same for the keys of a map or an object: an account, if `other` is one or is keyed by accounts. */
export function keyCounterpartOf(other: unknown): unknown {
  if (isAccount(other)) return other;
  if (!isObject(other)) return undefined;
  return firstIfAllAccounts(isMap(other) ? [...other.keys()] : Object.keys(other));
}

/** Rule 2 for two byte strings. Bytes that contain the address are a storage slot or calldata, and no key. */
export function isKeyAgainstAddress(left: Uint8Array, right: Uint8Array): boolean {
  const [address, key] = left.length === ADDRESS_SIZE ? [left, right] : [right, left];
  return address.length === ADDRESS_SIZE && isKeySized(key) && indexOfBytes(key, address) === -1;
}

// Rule 3: a member whose whole name says that it is a secret.

const SECRET_NAME = /^(secret|signingkey|phrase|entropy)$/;
/** These may follow their owner's name, as in `DEPLOYER_PRIVATE_KEY`. */
const SECRET_ENDING = /(priv(ate)?keys?|secretkeys?|mnemonic|(mnemonic|seed|recovery|pass)phrase|password|apikey)$/;
/** `hasPrivateKey` is a flag. */
const FLAG_NAME = /^(is|has|use|uses|needs|requires)[A-Z_]/;

/** True for `privateKey` and `SEED_PHRASE`. False for `privateKeyHash` and `vettedSigningKeysCount`. */
export function isSecretName(name: unknown): boolean {
  if (typeof name !== "string") return false;
  const letters = name.toLowerCase().replace(/[^a-z]/g, "");
  return SECRET_NAME.test(letters) || (SECRET_ENDING.test(letters) && !FLAG_NAME.test(name));
}

/** A commit-reveal test has members of these names too, with values such as `5n` and "rock". */
const MAY_BE_PLAIN = /^(secret|entropy)$/i;
/** The shortest entropy of a seed phrase has 128 bits, and may start with a few zeros. */
const MIN_SECRET_INTEGER = 2n ** 112n;
/** 128 bits take 22 characters in base64, and a phrase in any language has a dozen words. */
const isKeyOrPhrase = (text: string): boolean => /\S{22}/.test(text) || text.split(/\s+/, 11).length === 11;

/** True if the name says that the member is a secret, and its value is long enough to be a key or a phrase. */
export function isSecretMember(name: unknown, given: unknown): boolean {
  if (!isSecretName(name)) return false;
  const value = unwrap(given);
  const integer = toInteger(value);
  if (integer !== undefined) return magnitudeOf(integer) >= MIN_SECRET_INTEGER;
  if (typeof value === "boolean" || value === null || value === undefined) return false;
  const text = isByteArray(value) ? toHex(value) : value;
  // A password may be of any length, and any part of an array or an object may be a part of a key.
  if (typeof text !== "string" || !MAY_BE_PLAIN.test(String(name).replaceAll("_", ""))) return true;
  return !isAddress(text) && isKeyOrPhrase(text);
}

// Rule 4: a run of English BIP-39 words.

const SHORTEST_PHRASE = 12;
let bip39Words: ReadonlySet<string> | undefined;

/**
 * True if eleven of any twelve consecutive words are on the BIP-39 list, in any case. So a phrase is still found when
 * one word is missing or mistyped. The checksum is ignored, because a phrase with a wrong one gives the right one away.
 */
export function hasSeedPhrase(value: unknown): boolean {
  if (typeof value !== "string" || parseHex(value)) return false;
  bip39Words ??= new Set(wordlist);
  const lastTwelve: boolean[] = [];
  for (const [word] of value.matchAll(/\p{L}+/gu)) {
    lastTwelve.push(bip39Words.has(word.toLowerCase()));
    if (lastTwelve.length > SHORTEST_PHRASE) lastTwelve.shift();
    if (lastTwelve.filter(Boolean).length >= SHORTEST_PHRASE - 1) return true;
  }
  return false;
}

// Rule 5: a URL.

const URL_OR_HOST = /\b(https?|wss?):\/\/[^\s'"]*|(?<=\b(ENOTFOUND|EAI_AGAIN) )[^\s'"]+/gi;

export const withoutUrls = (text: string): string => text.replace(URL_OR_HOST, "[url]");

// Rules 2 and 3 in text that another library wrote, such as the diff of a failed `expect`.

/** True if the line has a member such as `privateKey:`, or has a key although the `subject` is an account. */
export function quotesSecret(line: string, subject: unknown): boolean {
  const memberNames = line.match(/\w+(?=["']?:)/g) ?? [];
  const hexValues = line.match(/0x[\da-f]+/gi) ?? [];
  return memberNames.some(isSecretName) || (isAccount(subject) && hexValues.some(isKeySized));
}
