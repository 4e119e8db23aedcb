import { sameBytes, utf8 } from "../core/bytes";
import { hexDigits } from "../core/hex";
import { indexOfBytes } from "../core/search";
import { readBytes } from "../inputs/bytes";
import { readSafeInteger } from "../inputs/integer";
import { readOptions } from "../inputs/options";
import { explainBytes } from "../report/bytes-diff";
import { show } from "../report/show";
import { count } from "../report/text";
import type { Matcher, Verdict } from "./matcher";

function whereElse(data: Uint8Array, part: Uint8Array): string[] {
  const index = indexOfBytes(data, part);
  if (index !== -1) return [`It is at byte ${index}.`];
  const digit = indexOfBytes(utf8(hexDigits(data)), utf8(hexDigits(part)));
  return digit === -1 ? [] : [`Its digits do occur, but off a byte boundary: from the middle of byte ${digit >> 1}.`];
}

function checkAt(data: Uint8Array, part: Uint8Array, at: number): Omit<Verdict, "expectation"> {
  const start = at < 0 ? data.length + at : at;
  const fits = start >= 0 && start + part.length <= data.length;
  const found = data.subarray(start, start + part.length);
  return {
    holds: fits && sameBytes(found, part),
    whyNot: () =>
      fits
        ? [`Counting from byte ${start} of the subject:`, ...explainBytes(found, part, whereElse(data, part))]
        : [`The subject has ${count(data.length, "byte")}, so the part does not fit there.`, ...whereElse(data, part)],
  };
}

function checkAnywhere(data: Uint8Array, part: Uint8Array): Omit<Verdict, "expectation"> {
  return {
    holds: indexOfBytes(data, part) !== -1,
    whyNot: () => [`It is nowhere in the subject's ${count(data.length, "byte")}.`, ...whereElse(data, part)],
    whyStill: () => whereElse(data, part),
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
