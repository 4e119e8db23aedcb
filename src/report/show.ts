// Turns any value into one short line for a message. What is left out as a secret is decided in secrets.ts.
import { indexedHashOf, isRpcClient, librarySignatureOf } from "../clients";
import { itemsOf, namedMembers, signerOf, toInteger, unwrap } from "../clients/values";
import { checksummed, isAddress, ZERO_ADDRESS } from "../core/address";
import { isByteArray } from "../core/bytes";
import { matchDetailsOf } from "../core/eth-match";
import { toHex } from "../core/hex";
import { magnitudeOf } from "../core/integer";
import { isDate, isMap, isObject, isPlain, type Members, tagOf } from "../core/objects";
import { labelSuffix } from "./labels";
import {
  counterpartOf,
  HIDDEN,
  hasSeedPhrase,
  isAccount,
  isKeySized,
  isSecretMember,
  isTooShortForKey,
  keyCounterpartOf,
  quotesSecret,
  withoutUrls,
} from "./secrets";
import { escapeUnseen, excerpt, kindOf, MAX_WHOLE, quote } from "./text";

/** Turns a value into one short line. Never throws. */
export type Show = (value: unknown) => string;

/** An item of an array, a member of an object, or an entry of a `Map`. */
interface Entry {
  readonly key: unknown;
  /** What is printed before the value, such as "owner: ". */
  readonly prefix: string;
  readonly value: unknown;
  /** What the value is compared with. */
  readonly other: unknown;
}

const LINE_WIDTH = 88;
const MAX_REASON = 400;
const MAX_FOREIGN_LINE = 400;
const UNREADABLE = "[unreadable]";
const ANY_ACCOUNT = ZERO_ADDRESS;

export function showInteger(value: bigint): string {
  // Decimal conversion is slower than linear, and no one reads that many digits.
  if (magnitudeOf(value) >> 256n === 0n) return value.toString();
  return `${value < 0n ? "-" : ""}${excerpt(`0x${magnitudeOf(value).toString(16)}`)}`;
}

function isSecret(value: unknown, other: unknown): boolean {
  return hasSeedPhrase(value) || (isAccount(other) && isKeySized(value));
}

/** Writes one line. In every method, `other` is the value that `value` is compared with, if there is one. */
class LineWriter {
  /** Labels do not count against the line's width, so that a label never pushes its address out of a struct. */
  private labelWidth = 0;

  write(given: unknown, other: unknown, width: number): string {
    const value = unwrap(given);
    return this.writeLeaf(value, other) ?? this.writeContainer(value as Members, other, width);
  }

  private labelOf(address: string): string {
    const label = labelSuffix(address);
    this.labelWidth += label.length;
    return label;
  }

  /** Returns undefined for a value that is written entry by entry. */
  private writeLeaf(value: unknown, other?: unknown): string | undefined {
    if (isSecret(value, other)) return HIDDEN;
    if (isAddress(value)) return quote(value) + this.labelOf(value);
    if (typeof value === "string") return quote(value);
    if (typeof value === "bigint") return `${showInteger(value)}n`;
    if (typeof value === "symbol") return `Symbol(${this.writeLeaf(value.description ?? "", other)})`;
    if (typeof value === "function") return matchDetailsOf(value)?.describe() ?? "[function]";
    if (!isObject(value)) return String(value);
    if (isByteArray(value)) return `bytes(${excerpt(toHex(value))})`;
    if (isDate(value)) return `Date(${value.toJSON() ?? "invalid"})`;
    return this.writeLibraryObject(value, other);
  }

  private writeLibraryObject(value: Members, other: unknown): string | undefined {
    const integer = toInteger(value);
    if (integer !== undefined) return `BigNumber(${showInteger(integer)})`;
    const signer = signerOf(value);
    if (signer) {
      const [address, label] = [checksummed(signer.address), this.labelOf(signer.address)];
      // "account(0x…) (account 1)" would say it twice.
      return label.startsWith(" (account ") ? address + label : `account(${address})${label}`;
    }
    // A client holds the node's URL, which may contain an API key.
    if (isRpcClient(value)) return "[client]";
    if (typeof value.asymmetricMatch === "function") return "[asymmetric matcher]";
    const indexed = indexedHashOf(value);
    if (indexed) return `Indexed(${this.writeLeaf(indexed.hash) ?? "…"})`;
    const signature = librarySignatureOf(value);
    if (!signature) return undefined;
    const members = ["r", "s", "v"].map((name) => `${name}: ${this.writeLeaf(signature[name], other) ?? "…"}`);
    return `Signature {${members.join(", ")}}`;
  }

  private writeContainer(value: Members, other: unknown, width: number): string {
    // Looking for names is slow, and a list this long has no room for them.
    const isLongList = Array.isArray(value) && value.length > LINE_WIDTH;
    const members = isLongList ? undefined : namedMembers(value);
    if (members) return `Result {${this.writeEntries(resultEntries(members, other), width - "Result ".length)}}`;
    if (Array.isArray(value)) return `[${this.writeEntries(arrayEntries(value, other), width)}]`;
    if (isMap(value)) return `Map {${this.writeEntries(this.mapEntries(value, other), width)}}`;
    const tag = tagOf(value);
    return tag === "Object" ? `{${this.writeEntries(objectEntries(value, other), width)}}` : `[${excerpt(tag)}]`;
  }

  private *mapEntries(map: Map<unknown, unknown>, other: unknown): Iterable<Entry> {
    const otherKey = keyCounterpartOf(other);
    for (const [key, value] of map) {
      yield { key, prefix: `${this.writeLeaf(key, otherKey) ?? "…"} => `, value, other: counterpartOf(other, key) };
    }
  }

  /** An entry that does not fit is left out whole, so that no address or hash is cut. */
  private writeEntries(entries: Iterable<Entry>, width: number): string {
    const parts: string[] = [];
    let room = width - "[ , … ]".length;
    let labelsBefore = this.labelWidth;
    for (const { key, prefix, value, other } of entries) {
      if (room <= 0) return [...parts, "…"].join(", ");
      const part = prefix + showMember(key, value, () => this.write(value, other, room - prefix.length));
      const partWidth = part.length - (this.labelWidth - labelsBefore);
      if (partWidth > room) {
        this.labelWidth = labelsBefore;
        return [...parts, "…"].join(", ");
      }
      parts.push(part);
      room -= partWidth + ", ".length;
      labelsBefore = this.labelWidth;
    }
    return parts.join(", ");
  }
}

function* arrayEntries(array: readonly unknown[], other: unknown): Iterable<Entry> {
  for (const [key, value] of array.entries()) yield { key, prefix: "", value, other: counterpartOf(other, key) };
}

/** A decoded tuple is compared with an array by position, and with an object by name. */
function resultEntries(members: Map<string, unknown>, other: unknown): Entry[] {
  return [...members].map(([key, value], index) => ({
    key,
    prefix: `${excerpt(key)}: `,
    value,
    other: counterpartOf(other, itemsOf(other) ? index : key),
  }));
}

function* objectEntries(object: Members, other: unknown): Iterable<Entry> {
  const otherKey = keyCounterpartOf(other);
  for (const key of Object.keys(object)) {
    const prefix = `${isSecret(key, otherKey) ? HIDDEN : excerpt(key)}: `;
    yield { key, prefix, value: object[key], other: counterpartOf(other, key) };
  }
}

/** Shows a value that is compared with `other`. Wherever `other` has an account, a private key is hidden. */
export function showCompared(value: unknown, other: unknown): string {
  try {
    return new LineWriter().write(value, other, LINE_WIDTH);
  } catch {
    return UNREADABLE;
  }
}

export const show: Show = (value) => showCompared(value, undefined);

/** For a value in a place where it does not belong. That is where a private key, a client or a node's URL lands by mistake. */
export const showRefused: Show = (value) => {
  const text = showCompared(typeof value === "string" ? withoutUrls(value) : value, ANY_ACCOUNT);
  const mayBeClient = text.startsWith("{") && !isPlain(value as object);
  return mayBeClient || (isObject(value) && text !== withoutUrls(text)) ? kindOf(value) : text;
};

/** For the subject of a key matcher. */
export const showAsPrivateKey: Show = (value) => (isTooShortForKey(value) ? show(value) : HIDDEN);

/** For a member or an argument whose text the caller writes itself. */
export function showMember(name: unknown, value: unknown, text: () => string): string {
  return isSecretMember(name, value) ? HIDDEN : text();
}

/**
 * The lines of a message that another library wrote about `subject`, with each line that shows a secret hidden.
 * Returns no lines if there is a seed phrase, which may run over several of them.
 */
export function withoutSecrets(lines: readonly string[], subject: unknown): string[] {
  if (hasSeedPhrase(lines.join("\n"))) return [];
  // The rest of a longer line is never printed.
  return lines.map((line) => (quotesSecret(line.slice(0, MAX_FOREIGN_LINE), subject) ? HIDDEN : line));
}

/** True if a secret was left out of text that this package wrote. */
export function hasHiddenPart(text: string): boolean {
  return text.includes(HIDDEN);
}

/** A revert reason is the cause of the failure, so it gets more room than other text. */
export function showReason(reason: unknown): string {
  const isLong = typeof reason === "string" && reason.length > MAX_WHOLE && reason.length <= MAX_REASON;
  return isLong && !hasSeedPhrase(reason) ? `'${escapeUnseen(reason)}'` : show(reason);
}

/** Shows what the user's code threw: the message of an error, or any other value as it is. */
export function showThrown(thrown: unknown, mayHoldKey = false): string {
  if (mayHoldKey) return showAsPrivateKey(thrown);
  try {
    return show(isObject(thrown) && typeof thrown.message === "string" ? thrown.message : thrown);
  } catch {
    return UNREADABLE;
  }
}
