import { isHex, prefixLength } from "../core/hex";

/** Room for a 32-byte hash with whatever was pasted around it. */
export const MAX_WHOLE = 80;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const UNSEEN = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;

export function codePointOf(character: string): string {
  return (character.codePointAt(0) as number).toString(16).padStart(4, "0");
}

/** Spells out control and invisible characters. All else stays as the user typed it. */
export function escapeUnseen(text: string): string {
  return text.replace(UNSEEN, (character) => {
    const code = codePointOf(character);
    return SHORT_ESCAPES[character] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code}`);
  });
}

export function cutMiddle(text: string, head: number, tail: number): string {
  return `${text.slice(0, head)}…${text.slice(-tail)}`;
}

/** Text that is safe and short enough to print. Long hex is cut harder, since a diff shows what matters of it. */
export function excerpt(text: string): string {
  if (text.length <= MAX_WHOLE) return escapeUnseen(text);
  const startsAsHex = isHex(text.slice(0, MAX_WHOLE));
  return escapeUnseen(startsAsHex ? cutMiddle(text, prefixLength(text) + 16, 16) : cutMiddle(text, 48, 24));
}

export function quote(text: string): string {
  return `'${excerpt(text)}'`;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "a, b or c" */
export function oneOf(choices: readonly unknown[]): string {
  return choices.length === 1 ? `${choices[0]}` : `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}

const MAX_LIST = 1200;

/** "a, b, c", and how many more there are if that grows long. */
export function listed(names: readonly string[]): string {
  const shown: string[] = [];
  let size = 0;
  for (const name of names) {
    size += name.length + ", ".length;
    if (size > MAX_LIST) return `${shown.join(", ") || excerpt(name)} and ${names.length - (shown.length || 1)} more`;
    shown.push(escapeUnseen(name));
  }
  return shown.join(", ");
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
