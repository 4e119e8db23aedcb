// Makes text safe and short enough for a message, and has the small helpers for English.
import { isByteArray } from "../core/bytes";
import { isHex, prefixLength } from "../core/hex";

/** Text up to this length is printed whole. That is room for a 32-byte hash and whatever was pasted around it. */
export const MAX_WHOLE = 80;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
/** Control characters, invisible characters, and every kind of space but the ordinary one. */
const UNSEEN = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;

/** The code point as at least four hex digits. */
export function codePointOf(character: string): string {
  return (character.codePointAt(0) as number).toString(16).padStart(4, "0");
}

/** Writes control and invisible characters as escapes, such as `\n` and `\u200b`. Everything else stays as it is. */
export function escapeUnseen(text: string): string {
  return text.replace(UNSEEN, (character) => {
    const code = codePointOf(character);
    return SHORT_ESCAPES[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code}`);
  });
}

export function cutMiddle(text: string, head: number, tail: number): string {
  return `${text.slice(0, head)}…${text.slice(-tail)}`;
}

const HASH_LENGTH = 66;
const ADDRESS_OR_HASH = /0x([0-9a-f]{64}|[0-9a-f]{40})(?![0-9a-f])/gi;

/** The start and the end of the address or 32-byte hash that a cut at `index` would split. Both are `index` if none. */
export function uncutRange(text: string, index: number): [start: number, end: number] {
  const offset = Math.max(0, index - HASH_LENGTH);
  for (const match of text.slice(offset, index + HASH_LENGTH + 1).matchAll(ADDRESS_OR_HASH)) {
    const start = offset + match.index;
    const end = start + match[0].length;
    if (start < index && index < end) return [start, end];
  }
  return [index, index];
}

/** Escapes text, and shortens it if it is long. Long hex keeps only its ends, because a diff shows the part that matters. */
export function excerpt(text: string): string {
  if (text.length <= MAX_WHOLE) return escapeUnseen(text);
  if (isHex(text.slice(0, MAX_WHOLE))) return escapeUnseen(cutMiddle(text, prefixLength(text) + 16, 16));
  const [, headEnd] = uncutRange(text, 48);
  const [tailStart] = uncutRange(text, text.length - 24);
  return escapeUnseen(headEnd >= tailStart ? text : cutMiddle(text, headEnd, text.length - tailStart));
}

/** Names the type of a value, such as "an array", and nothing of its content. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isByteArray(value)) return "a byte array";
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}

export function quote(text: string): string {
  return `'${excerpt(text)}'`;
}

/** "1 byte", "2 bytes" */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "a, b or c" */
export function oneOf(choices: readonly unknown[]): string {
  return choices.length === 1 ? `${choices[0]}` : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

const MAX_LIST = 1200;

/** "a, b, c", or "a, b and 40 more" if the list is too long to print. */
export function listed(names: readonly string[]): string {
  const shown: string[] = [];
  let size = 0;
  for (const name of names) {
    size += name.length + ", ".length;
    if (size > MAX_LIST) {
      if (shown.length === 0) shown.push(excerpt(name));
      return `${shown.join(", ")} and ${names.length - shown.length} more`;
    }
    shown.push(escapeUnseen(name));
  }
  return shown.join(", ");
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
