// The usual reasons why two values inside a structure differ.
import { toInteger } from "../clients/values";
import { isByteArray } from "../core/bytes";
import { prefixLength, toBytes } from "../core/hex";
import { parseInteger } from "../core/integer";
import { powerOfTenHints } from "./amount";
import { textInWord } from "./bytes-hints";
import { quote } from "./text";

const SIDES = ["subject", "expected value"];

export function asBytes(value: unknown): Uint8Array | undefined {
  return isByteArray(value) || (typeof value === "string" && prefixLength(value) > 0) ? toBytes(value) : undefined;
}

/** Each starts in lower case, to follow the name of a place. */
export function valueHints(received: unknown, expected: unknown): string[] {
  const [got, wanted] = [received, expected].map(toInteger);
  if (got !== undefined && wanted !== undefined) return powerOfTenHints(got, wanted);
  return [received, expected].flatMap((value, side) => {
    const integer = got ?? wanted;
    if (integer !== undefined && typeof value === "string" && parseInteger(value) === integer) {
      return [`the ${SIDES[side]} is that number as a string, which never equals an integer.`];
    }
    const text = textInWord(asBytes(value));
    return text ? [`the ${SIDES[side]} holds the text ${quote(text)}.`] : [];
  });
}
