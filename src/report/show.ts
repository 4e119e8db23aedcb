import { types } from "node:util";
import { addressOfSignerOrContract, checksummed } from "../core/address";
import { isByteArray } from "../core/bytes";
import { toHex } from "../core/hex";
import { magnitudeOf, toInteger } from "../core/integer";
import { isObject, type Members, tagOf } from "../core/objects";
import { looksLikeMnemonic } from "../core/private-key";
import { namedMembers } from "../core/results";
import { HIDDEN, isSecretName, mayBeKey } from "./secrets";
import { excerpt, quote } from "./text";

/** Turns any value into one short, safe line. Never throws. */
export type Show = (value: unknown) => string;
type Hides = (value: unknown) => boolean;
type Entry = [name: unknown, value: unknown];

const LINE_ROOM = 88;
const MAX_SHOWN_SECRET = 16;

export function showInteger(value: bigint): string {
  // Decimal conversion is slower than linear, and no one reads that many digits.
  if (magnitudeOf(value) >> 256n === 0n) return value.toString();
  return `${value < 0n ? "-" : ""}${excerpt(`0x${magnitudeOf(value).toString(16)}`)}`;
}

function renderLeaf(value: unknown, hides: Hides): string | undefined {
  if (hides(value) || looksLikeMnemonic(value)) return HIDDEN;
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${showInteger(value)}n`;
  if (typeof value === "symbol") return `Symbol(${renderLeaf(value.description ?? "", hides)})`;
  if (typeof value === "function") return "[function]";
  if (!isObject(value)) return String(value);
  if (isByteArray(value)) return `bytes(${excerpt(toHex(value))})`;
  if (types.isDate(value)) return `Date(${value.toJSON() ?? "invalid"})`;
  const integer = toInteger(value);
  if (integer !== undefined) return `BigNumber(${showInteger(integer)})`;
  const address = addressOfSignerOrContract(value);
  return address && `account(${checksummed(address)})`;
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

function render(value: unknown, hides: Hides, room: number): string {
  const leaf = renderLeaf(value, hides);
  if (leaf !== undefined) return leaf;
  const label = (key: unknown): string => `${hides(key) ? HIDDEN : excerpt(key as string)}: `;
  const members = namedMembers(value);
  if (members) return `Result {${renderEntries(members, label, hides, room - "Result ".length)}}`;
  if (Array.isArray(value)) return `[${renderEntries(value.entries(), () => "", hides, room)}]`;
  if (types.isMap(value)) {
    return `Map {${renderEntries(value, (key) => `${renderLeaf(key, hides) ?? "…"} => `, hides, room)}}`;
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

/** What user code threw. Its text can quote anything, so whatever may be a key is left out. */
export function showThrown(thrown: unknown): string {
  try {
    return showUnlessKey(isObject(thrown) && typeof thrown.message === "string" ? thrown.message : thrown);
  } catch {
    return "[unreadable]";
  }
}
