// The usual reasons why two values inside a structure differ. Each hint starts in lower case, to follow a path.
import { signerOf, toInteger, tupleOf } from "../clients/values";
import { isByteArray } from "../core/bytes";
import { prefixLength, toBytes } from "../core/hex";
import { parseInteger } from "../core/integer";
import { isPlain, isRecord } from "../core/objects";
import { powerOfTenHints } from "./amount";
import { textInWord } from "./bytes-hints";
import { quote } from "./text";

/** The bytes of a byte array or of a `0x` string. Hex with no prefix is text here. */
export function asBytes(value: unknown): Uint8Array | undefined {
  return isByteArray(value) || (typeof value === "string" && prefixLength(value) > 0) ? toBytes(value) : undefined;
}

function isArrayWithoutNames(value: unknown): boolean {
  return Array.isArray(value) && value.length > 0 && tupleOf(value)?.members().size === 0;
}

function isStruct(value: unknown): boolean {
  return isRecord(value) && isPlain(value) && !signerOf(value) && Object.keys(value).length > 0;
}

function hintsAbout(role: string, value: unknown, other: unknown): string[] {
  const otherInteger = toInteger(other);
  if (otherInteger !== undefined && typeof value === "string" && parseInteger(value) === otherInteger) {
    return [`${role} is that number as a string, which never equals an integer.`];
  }
  const text = textInWord(asBytes(value));
  return text ? [`${role} holds the text ${quote(text)}.`] : [];
}

export function valueHints(received: unknown, expected: unknown): string[] {
  const [receivedInteger, expectedInteger] = [toInteger(received), toInteger(expected)];
  if (receivedInteger !== undefined && expectedInteger !== undefined) {
    return powerOfTenHints(receivedInteger, expectedInteger);
  }
  if (isArrayWithoutNames(received) && isStruct(expected)) {
    return ["the subject is an array with no member names, as viem gives for a struct's getter. Expect an array."];
  }
  return [...hintsAbout("the subject", received, expected), ...hintsAbout("the expected value", expected, received)];
}
