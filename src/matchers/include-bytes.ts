import type { Bytes, Integer } from "../../types/values";
import { sameBytes, utf8 } from "../core/bytes";
import { hexDigits, toHex } from "../core/hex";
import { indexOfBytes, longestPrefixMatch } from "../core/search";
import { readBytes } from "../inputs/bytes";
import { readSafeInteger } from "../inputs/integer";
import { readOptions } from "../inputs/options";
import { explainBytes } from "../report/bytes-diff";
import { show } from "../report/show";
import { count } from "../report/text";
import type { Check, Verdict } from "./matcher";

/** How many bytes of each side are shown from the place where a partial match ends. */
const BYTES_AFTER_MATCH = 4;

/** Says where the part is in the data, or what comes closest to it. */
function locate(data: Uint8Array, part: Uint8Array): string[] {
  const { index, length } = longestPrefixMatch(data, part);
  if (length === part.length) return [`The part is at byte ${index}.`];

  const digitIndex = indexOfBytes(utf8(hexDigits(data)), utf8(hexDigits(part)));
  if (digitIndex !== -1) {
    return [`The part's hex digits do occur, but they start in the middle of byte ${Math.floor(digitIndex / 2)}.`];
  }
  if (length === 0) return [];

  const bytesFrom = (bytes: Uint8Array, start: number): string =>
    toHex(bytes.subarray(start, start + BYTES_AFTER_MATCH));
  const subjectGoesOn = index + length < data.length ? `has ${bytesFrom(data, index + length)}` : "ends";
  const match = `The longest match, the first ${length} of the part's ${part.length} bytes, is at byte ${index}.`;
  return [`${match} Then the subject ${subjectGoesOn}, where the part has ${bytesFrom(part, length)}.`];
}

/** A negative `offset` counts from the end. */
function checkAt(data: Uint8Array, part: Uint8Array, offset: number): Omit<Verdict, "expectation"> {
  const start = offset < 0 ? data.length + offset : offset;
  const fits = start >= 0 && start + part.length <= data.length;
  const found = data.subarray(start, start + part.length);
  return {
    holds: fits && sameBytes(found, part),
    whyNot: () =>
      fits
        ? [...locate(data, part), `Counting from byte ${start} of the subject:`, ...explainBytes(found, part)]
        : [`The subject has ${count(data.length, "byte")}, so the part does not fit there.`, ...locate(data, part)],
  };
}

function checkAnywhere(data: Uint8Array, part: Uint8Array): Omit<Verdict, "expectation"> {
  return {
    holds: indexOfBytes(data, part) !== -1,
    whyNot: () => [...locate(data, part), `The part is nowhere in the subject's ${count(data.length, "byte")}.`],
    whyItHolds: () => locate(data, part),
  };
}

export interface IncludeOptions {
  /** The byte offset at which the part must start. A negative offset counts from the end. */
  at?: Integer | undefined;
}

/**
 * Asserts that the subject contains these bytes, on a byte boundary.
 * @example expect("0x6080604052").includeBytes("0x4052", { at: -2 })
 */
export function includeBytes(part: Bytes, options?: IncludeOptions): Check {
  const wanted = readBytes(part, "the part");
  const { at } = readOptions(options, { at: true });
  const offset = at === undefined ? undefined : readSafeInteger(at, "the offset", Number.MIN_SAFE_INTEGER);
  return (subject) => {
    const data = readBytes(subject, "the subject");
    return {
      ...(offset === undefined ? checkAnywhere(data, wanted) : checkAt(data, wanted, offset)),
      expectation: (to) =>
        `${show(subject)} ${to} include ${show(part)}${offset === undefined ? "" : ` at offset ${offset}`}`,
    };
  };
}
