import { indexedHashOf, isRpcClient, librarySignatureOf } from "../clients";
import { namedMembers, signerOf, toInteger, unwrap } from "../clients/values";
import { checksummed, isAddress } from "../core/address";
import { isByteArray } from "../core/bytes";
import { toHex } from "../core/hex";
import { magnitudeOf } from "../core/integer";
import { isDate, isMap, isObject, type Members, tagOf } from "../core/objects";
import { labelSuffix } from "./labels";
import { HIDDEN, isMnemonic, isSecretName, mayBeKey } from "./secrets";
import { escapeUnseen, excerpt, MAX_WHOLE, quote } from "./text";

/** Turns any value into one short, safe line. Never throws. */
export type Show = (value: unknown) => string;
type Hides = (value: unknown) => boolean;
type Entry = [name: unknown, value: unknown];

const LINE_ROOM = 88;
const MAX_REASON = 400;
const MAX_SHOWN_SECRET = 16;

export function showInteger(value: bigint): string {
  // Decimal conversion is slower than linear, and no one reads that many digits.
  if (magnitudeOf(value) >> 256n === 0n) return value.toString();
  return `${value < 0n ? "-" : ""}${excerpt(`0x${magnitudeOf(value).toString(16)}`)}`;
}

function renderLeaf(value: unknown, hides: Hides): string | undefined {
  if (hides(value) || isMnemonic(value)) return HIDDEN;
  if (isAddress(value)) return quote(value) + labelSuffix(value);
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${showInteger(value)}n`;
  if (typeof value === "symbol") return `Symbol(${renderLeaf(value.description ?? "", hides)})`;
  if (typeof value === "function") return "[function]";
  if (!isObject(value)) return String(value);
  if (isByteArray(value)) return `bytes(${excerpt(toHex(value))})`;
  if (isDate(value)) return `Date(${value.toJSON() ?? "invalid"})`;
  const integer = toInteger(value);
  if (integer !== undefined) return `BigNumber(${showInteger(integer)})`;
  const signer = signerOf(value);
  if (signer) return `account(${checksummed(signer.address)})${labelSuffix(signer.address)}`;
  // A client has the node's URL, which may hold an API key.
  if (isRpcClient(value)) return "[client]";
  if (typeof value.asymmetricMatch === "function") return "[asymmetric matcher]";
  const indexed = indexedHashOf(value);
  if (indexed) return `Indexed(${renderLeaf(indexed.hash, () => false) ?? "…"})`;
  const signature = librarySignatureOf(value);
  return (
    signature &&
    `Signature {${["r", "s", "v"].map((name) => `${name}: ${renderLeaf(signature[name], hides) ?? "…"}`).join(", ")}}`
  );
}

function* entriesOf(value: Members): Iterable<Entry> {
  for (const key of Object.keys(value)) yield [key, value[key]];
}

function renderEntries(entries: Iterable<Entry>, label: (name: unknown) => string, hides: Hides, room: number): string {
  const parts: string[] = [];
  let left = room - "[ , … ]".length;
  for (const [name, value] of entries) {
    const start = label(name);
    const part = left > 0 && start + (isSecretName(name) ? HIDDEN : render(value, hides, left - start.length));
    // An entry is left out whole, so that no address or hash is cut.
    if (!part || part.length > left) return [...parts, "…"].join(", ");
    parts.push(part);
    left -= part.length + 2;
  }
  return parts.join(", ");
}

function render(given: unknown, hides: Hides, room: number): string {
  const value = unwrap(given);
  const leaf = renderLeaf(value, hides);
  if (leaf !== undefined) return leaf;
  const label = (key: unknown): string => `${hides(key) ? HIDDEN : excerpt(key as string)}: `;
  // No more than this many could be shown, and looking for names is slow.
  const members = Array.isArray(value) && value.length > LINE_ROOM ? undefined : namedMembers(value);
  if (members) return `Result {${renderEntries(members, label, hides, room - "Result ".length)}}`;
  if (Array.isArray(value)) return `[${renderEntries(value.entries(), () => "", hides, room)}]`;
  if (isMap(value as object)) {
    return `Map {${renderEntries(value as Map<unknown, unknown>, (key) => `${renderLeaf(key, hides) ?? "…"} => `, hides, room)}}`;
  }
  const tag = tagOf(value as Members);
  if (tag !== "Object") return `[${excerpt(tag)}]`;
  return `{${renderEntries(entriesOf(value as Members), label, hides, room)}}`;
}

function showHiding(hides: Hides): Show {
  return (value) => {
    try {
      return render(value, hides, LINE_ROOM);
    } catch {
      return "[unreadable]";
    }
  };
}

export const show: Show = showHiding(() => false);

/** For places where 32 bytes never belong, and where a private key lands by mistake: addresses, signatures. */
export const showUnlessKey: Show = showHiding(mayBeKey);

/** For places where a private key belongs. Only a primitive too short to be one is shown. */
export const showSecret: Show = (value) => {
  const isShortText = typeof value === "string" && value.length <= MAX_SHOWN_SECRET;
  const isShortPrimitive = !isObject(value) && typeof value !== "string" && show(value).length <= MAX_SHOWN_SECRET;
  return isShortText || isShortPrimitive ? show(value) : HIDDEN;
};

/** A revert's reason is the very cause, so it gets more room than other text. */
export function showReason(reason: unknown): string {
  const isLong = typeof reason === "string" && reason.length > MAX_WHOLE && reason.length <= MAX_REASON;
  return isLong && !isMnemonic(reason) ? `'${escapeUnseen(reason)}'` : show(reason);
}

/** What user code threw. Its text can quote anything, so whatever may be a key is left out. */
export function showThrown(thrown: unknown): string {
  try {
    return showUnlessKey(isObject(thrown) && typeof thrown.message === "string" ? thrown.message : thrown);
  } catch {
    return "[unreadable]";
  }
}
