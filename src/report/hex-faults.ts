// The sentences that say why a value is not hex, bytes or an integer. None of them quotes a digit of the value.
import { isByteArray } from "../core/bytes";
import { digitCount, isHex, prefixLength } from "../core/hex";
import { isUnsafeInteger } from "../core/integer";
import { codePointOf, count, kindOf, oneOf, quote } from "./text";

const CHARACTER_NAMES: Record<string, string> = {
  " ": "a space",
  "\t": "a tab",
  "\n": "a line feed",
  "\r": "a carriage return",
  "\u00a0": "a no-break space",
  "\u200b": "an invisible space",
  "\ufeff": "a byte-order mark",
};
export const NOT_TRIMMED = "Nothing is trimmed: remove the whitespace.";
const QUOTE_MARKS = "\"'`‘’“”";
/** For each character of hex, the Latin, Cyrillic and Greek characters that look like it. */
const LOOK_ALIKES: Record<string, string> = {
  0: "Oo\u041e\u043e\u039f\u03bf",
  1: "lI",
  a: "\u0430",
  c: "\u0441",
  e: "\u0435",
  A: "\u0410\u0391",
  B: "\u0412\u0392",
  C: "\u0421",
  E: "\u0415\u0395",
  x: "\u0445\u00d7",
};

/** The character of hex that this one looks like, if any. NFKC turns a full-width digit into a plain one. */
function lookAlikeOf(character: string): string | undefined {
  const plain = character.normalize("NFKC");
  if (plain !== character && /^[0-9a-fx]$/i.test(plain)) return plain;
  return Object.keys(LOOK_ALIKES).find((original) => LOOK_ALIKES[original].includes(character));
}

/** Only this many characters are tried, since the text may be very long. */
const MAX_REPAIRED = 1000;

/** True if the text would be hex without its whitespace and quotes, and with its look-alikes typed again. */
function isRepairable(text: string): boolean {
  const kept = [...text.slice(0, MAX_REPAIRED)].filter((each) => !/\s/.test(each) && !QUOTE_MARKS.includes(each));
  return kept.length === 0 || isHex(kept.map((each) => lookAlikeOf(each) ?? each).join(""));
}

function adviceOn(character: string, text: string): string {
  // In a word such as "owner", the "o" is not a mistyped zero.
  if (!isRepairable(text)) return "That is not a hex digit.";
  if (/\s/.test(character)) return NOT_TRIMMED;
  if (QUOTE_MARKS.includes(character)) return "Remove the quotes: they became part of the value.";
  const original = lookAlikeOf(character);
  return original ? `It only looks like '${original}': type it again.` : "That is not a hex digit.";
}

/** Quotes a character, and names it if it is invisible or not ASCII. */
function describeCharacter(character: string): string {
  const name = CHARACTER_NAMES[character];
  if (name) return `${quote(character)} (${name})`;
  return character > "~" ? `${quote(character)} (U+${codePointOf(character).toUpperCase()})` : quote(character);
}

/** Why `isHex` refuses a value. */
export function whyNotHex(value: unknown): string[] {
  if (typeof value !== "string") return [`It is ${kindOf(value)}, not a string.`];
  if (value === "") return ["It is empty. No bytes are written '0x'."];
  if (/^0x0x/i.test(value)) return ["It starts with 0x twice: drop one."];
  const index = prefixLength(value) + value.slice(prefixLength(value)).search(/[^0-9a-f]/i);
  const character = String.fromCodePoint(value.codePointAt(index) as number);
  return [`It has ${describeCharacter(character)} at index ${index}.`, adviceOn(character, value)];
}

/** Why `toBytes` refuses a value. */
export function whyNotBytes(value: unknown): string[] {
  if (isHex(value)) return [`It has ${count(digitCount(value), "digit")}, an odd number: each byte takes two.`];
  return typeof value === "string" ? whyNotHex(value) : [`It is ${kindOf(value)}, not hex or a byte array.`];
}

/** Why a value is not bytes of one of these `sizes`. `thing` names what has them: "an address". */
export function whyNotSized(value: unknown, thing: string, sizes: readonly number[]): string[] {
  if (isByteArray(value)) return [`It has ${count(value.length, "byte")}; ${thing} has ${oneOf(sizes)}.`];
  if (!isHex(value)) return whyNotBytes(value);
  const digits = oneOf(sizes.map((size) => 2 * size));
  return [`It has ${count(digitCount(value), "digit")}; ${thing} has ${digits} (${oneOf(sizes)} bytes).`];
}

/** Why `toInteger` refuses a value. */
export function whyNotInteger(value: unknown): string[] {
  if (isUnsafeInteger(value)) return ["A number this large may have been rounded: write it as a bigint."];
  return [typeof value === "number" ? "It is not a whole number." : `It is ${kindOf(value)}.`];
}

export const DIALECT_NEEDS_PREFIX = "The hardhat dialect needs the lower-case 0x prefix.";
