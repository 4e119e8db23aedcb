import { sameBytes, utf8 } from "../core/bytes";
import { hexDigits, toHex } from "../core/hex";
import { indexOfBytes, longestStart } from "../core/search";
import { readBytes } from "../inputs/bytes";
import { readSafeInteger } from "../inputs/integer";
import { readOptions } from "../inputs/options";
import { explainBytes } from "../report/bytes-diff";
import { show } from "../report/show";
import { count } from "../report/text";
import type { Matcher, Verdict } from "./matcher";

const SHOWN_NEXT = 4;

function whereElse(data: Uint8Array, part: Uint8Array): string[] {
  const { index, length } = longestStart(data, part);
  if (length === part.length) return [`It is at byte ${index}.`];
  const digit = indexOfBytes(utf8(hexDigits(data)), utf8(hexDigits(part)));
  if (digit !== -1) return [`Its digits do occur, but off a byte boundary: from the middle of byte ${digit >> 1}.`];
  if (length === 0) return [];
  const next = (bytes: Uint8Array, at: number): string => toHex(bytes.subarray(at, at + SHOWN_NEXT));
  const sequel = index + length < data.length ? `has ${next(data, index + length)}` : "ends";
  const start = `Its longest start, ${length} of its ${part.length} bytes, is at byte ${index}.`;
  return [`${start} Then the subject ${sequel}, where the part has ${next(part, length)}.`];
}

function checkAt(data: Uint8Array, part: Uint8Array, at: number): Omit<Verdict, "expectation"> {
  const start = at < 0 ? data.length + at : at;
  const fits = start >= 0 && start + part.length <= data.length;
  const found = data.subarray(start, start + part.length);
  return {
    holds: fits && sameBytes(found, part),
    whyNot: () =>
      fits
        ? [...whereElse(data, part), `Counting from byte ${start} of the subject:`, ...explainBytes(found, part)]
        : [`The subject has ${count(data.length, "byte")}, so the part does not fit there.`, ...whereElse(data, part)],
  };
}

function checkAnywhere(data: Uint8Array, part: Uint8Array): Omit<Verdict, "expectation"> {
  return {
    holds: indexOfBytes(data, part) !== -1,
    whyNot: () => [...whereElse(data, part), `It is nowhere in the subject's ${count(data.length, "byte")}.`],
    whyItHolds: () => whereElse(data, part),
  };
}

export const includeBytes: Matcher = {
  arity: 2,
  check(subject, [wanted, options]) {
    const data = readBytes(subject, "the subject");
    const part = readBytes(wanted, "the part");
    const { at } = readOptions(options, ["at"]);
    const offset = at === undefined ? undefined : readSafeInteger(at, "the offset", Number.MIN_SAFE_INTEGER);
    return {
      ...(offset === undefined ? checkAnywhere(data, part) : checkAt(data, part, offset)),
      expectation: (to) =>
        `${show(subject)} ${to} include ${show(wanted)}${offset === undefined ? "" : ` at offset ${offset}`}`,
    };
  },
};
