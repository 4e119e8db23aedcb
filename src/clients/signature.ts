import { WORD_SIZE } from "../core/bytes";
import { toBytes } from "../core/hex";
import { bytesToInteger, parseInteger } from "../core/integer";
import type { Members } from "../core/objects";
import { librarySignatureOf } from ".";
import { toInteger } from "./values";

/** JSON-RPC writes a number with no zeros in front, so an r or s may be short of a word. */
const QUANTITY = /^0x[0-9a-fA-F]{1,64}$/;

function numberOf(value: unknown): bigint | undefined {
  return typeof value === "string" && QUANTITY.test(value) ? parseInteger(value) : toInteger(value);
}

function wordOf(value: unknown): bigint | undefined {
  const number = numberOf(value);
  const bytes = number === undefined ? toBytes(value) : undefined;
  return bytes?.length === WORD_SIZE ? bytesToInteger(bytes) : number;
}

/** The members of `{ r, s, v or yParity }`, each undefined if it cannot be read. */
export function signatureMembers(value: Members): Record<"r" | "s" | "v", bigint | undefined> {
  const { r, s, v, yParity } = librarySignatureOf(value) ?? value;
  return { r: wordOf(r), s: wordOf(s), v: numberOf(v ?? yParity) };
}
