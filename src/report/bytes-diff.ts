// The diff of two byte strings. Long data is cut into 32-byte words, and runs of equal words are folded.

import { ADDRESS_SIZE } from "../core/address";
import { isSolcBytecode } from "../core/bytecode";
import { firstDifference, leadingZeros, SELECTOR_SIZE, sameBytes, WORD_SIZE } from "../core/bytes";
import { hexDigits, toHex } from "../core/hex";
import { DIFF_LEGEND } from "./message";
import { count } from "./text";

const HASH_SIZES = [ADDRESS_SIZE, WORD_SIZE];

/** A differing row, with its carets and the equal rows around it, takes about 500 characters of the message. */
const MAX_DIFFERING_ROWS = 5;

/** True for 4 bytes followed by whole words. Bytecode can have such a length too, and has no selector. */
function hasSelector(bytes: Uint8Array): boolean {
  return bytes.length > WORD_SIZE && bytes.length % WORD_SIZE === SELECTOR_SIZE && !isSolcBytecode(bytes);
}

/** Both values, cut into the same rows: a selector if there is one, then 32-byte words. */
class Rows {
  readonly length: number;
  /** 1 if the first row is a selector, and otherwise 0. */
  private readonly selectorRows: number;

  constructor(
    private readonly received: Uint8Array,
    private readonly expected: Uint8Array,
  ) {
    this.selectorRows = hasSelector(received) || hasSelector(expected) ? 1 : 0;
    const longest = Math.max(received.length, expected.length);
    this.length = this.selectorRows + Math.ceil((longest - this.start(this.selectorRows)) / WORD_SIZE);
  }

  private start(row: number): number {
    return row < this.selectorRows ? 0 : this.selectorRows * SELECTOR_SIZE + (row - this.selectorRows) * WORD_SIZE;
  }

  sides(row: number): [received: Uint8Array, expected: Uint8Array] {
    const [start, end] = [this.start(row), this.start(row + 1)];
    return [this.received.subarray(start, end), this.expected.subarray(start, end)];
  }

  differs(row: number): boolean {
    return !sameBytes(...this.sides(row));
  }

  label(row: number): string {
    if (row < this.selectorRows) return "selector";
    return `0x${this.start(row).toString(16).padStart(2, "0")} word ${row - this.selectorRows}`;
  }
}

/** A line of carets under the places where two lines differ, taken `step` characters at a time. */
export function marksUnder(left: string, right: string, step: number): string {
  let marks = "";
  for (let index = 0; index < Math.max(left.length, right.length); index += step) {
    marks += (left.slice(index, index + step) === right.slice(index, index + step) ? " " : "^").repeat(step);
  }
  return marks.trimEnd();
}

function rowLines(rows: Rows, row: number): string[] {
  const label = `${rows.label(row).padEnd(rows.label(rows.length - 1).length)}  `;
  const [received, expected] = rows.sides(row).map(hexDigits);
  if (received === expected) return [`  ${label}${received}`];
  return [
    `- ${label}${expected || "(none)"}`,
    `+ ${label}${received || "(none)"}`,
    `  ${" ".repeat(label.length)}${marksUnder(received, expected, 2)}`,
  ];
}

/** Lines for the equal rows from `start` up to `end`. A row next to a difference is shown, and the others are folded. */
function equalLines(rows: Rows, start: number, end: number): string[] {
  const foldStart = start === 0 ? start : start + 1;
  const foldEnd = end === rows.length ? end : end - 1;
  const range = (from: number, to: number): string[] =>
    Array.from({ length: to - from }, (_, index) => rowLines(rows, from + index)).flat();
  if (foldEnd - foldStart <= 1) return range(start, end);
  const foldedSelector = rows.label(foldStart) === "selector" ? 1 : 0;
  const fold = `${foldedSelector ? "equal selector and " : ""}${count(foldEnd - foldStart - foldedSelector, "equal word")}`;
  return [...range(start, foldStart), `  … ${fold}`, ...range(foldEnd, end)];
}

/**
 * True for two hashes or addresses that share at most a quarter of their bytes, not counting the padding of an address.
 * The position of their first difference would tell the reader nothing.
 */
function areUnrelated(received: Uint8Array, expected: Uint8Array): boolean {
  if (received.length !== expected.length || !HASH_SIZES.includes(expected.length)) return false;
  const padding = Math.min(leadingZeros(received), leadingZeros(expected), expected.length - ADDRESS_SIZE);
  const equalBytes = expected.subarray(padding).filter((byte, index) => byte === received[padding + index]);
  return equalBytes.length <= (expected.length - padding) / 4;
}

/** The diff of two values that each fit on a line. Each is printed whole, with its `0x`, so that it can be copied. */
export function lineDiff(
  received: Uint8Array,
  expected: Uint8Array,
  format: (bytes: Uint8Array) => string = toHex,
): string[] {
  const marks = areUnrelated(received, expected) ? [] : [`  ${marksUnder(toHex(received), toHex(expected), 2)}`];
  return [...DIFF_LEGEND, `- ${format(expected)}`, `+ ${format(received)}`, ...marks];
}

/** The first row in which two byte strings differ, as the diff cuts them. */
export function firstDifferingRow(received: Uint8Array, expected: Uint8Array): [Uint8Array, Uint8Array] {
  const rows = new Rows(received, expected);
  let row = 0;
  while (row < rows.length && !rows.differs(row)) row++;
  return rows.sides(row);
}

/** The diff of two byte strings that differ: in 32-byte words, if there is more than one. */
export function wordDiff(received: Uint8Array, expected: Uint8Array): string[] {
  if (Math.max(received.length, expected.length) <= WORD_SIZE) return lineDiff(received, expected);
  const rows = new Rows(received, expected);
  const lines = [...DIFF_LEGEND];
  let firstUnwritten = 0;
  let differing = 0;
  for (let row = 0; row < rows.length; row++) {
    if (!rows.differs(row)) continue;
    differing++;
    if (differing > MAX_DIFFERING_ROWS) continue;
    lines.push(...equalLines(rows, firstUnwritten, row), ...rowLines(rows, row));
    firstUnwritten = row + 1;
  }
  const unshown = differing - MAX_DIFFERING_ROWS;
  if (unshown > 0) return [...lines, `  … ${count(unshown, "more differing word")}`];
  return [...lines, ...equalLines(rows, firstUnwritten, rows.length)];
}

export function firstByteLine(received: Uint8Array, expected: Uint8Array): string {
  const start = `First difference at byte ${firstDifference(received, expected)}`;
  return received.length === expected.length
    ? `${start} of ${expected.length}.`
    : `${start}. ${lengthsOf(received, expected)}`;
}

/** The sentence that gives the offset of the first difference, unless that would tell the reader nothing. */
export function whereBytesDiffer(received: Uint8Array, expected: Uint8Array): string[] {
  return areUnrelated(received, expected) ? [] : [firstByteLine(received, expected)];
}

export function lengthsOf(received: Uint8Array, expected: Uint8Array): string {
  return `Expected ${count(expected.length, "byte")}, received ${count(received.length, "byte")}.`;
}

/** Where two byte strings first differ, and then their diff. */
export function explainBytes(received: Uint8Array, expected: Uint8Array): string[] {
  return [...whereBytesDiffer(received, expected), ...wordDiff(received, expected)];
}

/** The diff of two hashes of one size. Unrelated hashes that are longer than a word are not cut into words. */
export function hashDiff(received: Uint8Array, expected: Uint8Array): string[] {
  const isUnrelated = areUnrelated(received.subarray(0, ADDRESS_SIZE), expected.subarray(0, ADDRESS_SIZE));
  if (expected.length === WORD_SIZE || !isUnrelated) return explainBytes(received, expected);
  return [...DIFF_LEGEND, `- ${toHex(expected)}`, `+ ${toHex(received)}`];
}
