// The diff of two structures: each place where they differ, with the two values there.
import { firstDifference } from "../core/bytes";
import { toHex } from "../core/hex";
import { whereBytesDiffer } from "./bytes-diff";
import { DIFF_LEGEND } from "./message";
import type { Path } from "./path";
import { show, showAsPrivateKey, showCompared } from "./show";
import { capitalised, count, escapeUnseen, MAX_WHOLE, uncutRange } from "./text";
import { asBytes, valueHints } from "./value-hints";

const MAX_LISTED = 10;
const MAX_EXPLAINED = 4;
/** How many characters of a long value are shown. */
const WINDOW = 64;

/** Words that stand in a diff in place of a value. */
export class Remark {
  constructor(readonly text: string) {}
}

export const MISSING = new Remark("(missing)");

/** Why two values differ, where the values alone do not show it. */
export interface Cause {
  /** The first line starts in lower case, to follow the path. */
  readonly lines: readonly string[];
  /** Replaces the two values in the diff. */
  readonly diff?: readonly string[];
  /** True if the received value must not be printed. */
  readonly isSecret?: boolean;
}

/** The values and the cause are behind functions, because a check that passes under `.not` needs neither. */
interface Difference {
  readonly path: Path;
  readonly sides: () => [received: unknown, expected: unknown];
  readonly cause?: () => Cause | undefined;
}

/** "At .fee, the subject is…" for a member, and "The subject is…" for the whole value. */
export function atPath(path: Path, sentence: string): string {
  return path.depth > 0 ? `At ${path}, ${sentence}` : capitalised(sentence);
}

function sideLines(received: string, expected: string, notes: readonly string[] = []): string[] {
  return [`- ${expected}`, `+ ${received}`, ...notes.map((note) => `  ${note}`)];
}

function excerptOf(text: string, start: number, end: number): string {
  return `'${start > 0 ? "…" : ""}${escapeUnseen(text.slice(start, end))}${text.length > end ? "…" : ""}'`;
}

function bytesLines(received: unknown, expected: unknown): string[] | undefined {
  const [receivedBytes, expectedBytes] = [asBytes(received), asBytes(expected)];
  if (!receivedBytes || !expectedBytes) return undefined;
  const byte = firstDifference(receivedBytes, expectedBytes);
  if (byte === -1) return undefined;
  const notes = whereBytesDiffer(receivedBytes, expectedBytes);
  const [receivedHex, expectedHex] = [toHex(receivedBytes), toHex(expectedBytes)];
  if (Math.max(receivedHex.length, expectedHex.length) <= MAX_WHOLE) {
    return sideLines(show(received), show(expected), notes);
  }
  // Long bytes are cut to the 32-byte word that has the first difference.
  const start = "0x".length + WINDOW * Math.floor((2 * byte) / WINDOW);
  return sideLines(excerptOf(receivedHex, start, start + WINDOW), excerptOf(expectedHex, start, start + WINDOW), notes);
}

function longTextLines(received: unknown, expected: unknown): string[] | undefined {
  if (typeof received !== "string" || typeof expected !== "string") return undefined;
  if (Math.max(received.length, expected.length) <= MAX_WHOLE) return undefined;
  let index = 0;
  while (index < received.length && received[index] === expected[index]) index++;
  const start = Math.max(0, index - WINDOW / 4);
  const around = (text: string): string =>
    excerptOf(text, uncutRange(text, start)[0], uncutRange(text, start + WINDOW)[1]);
  return sideLines(around(received), around(expected), [`First difference at index ${index}.`]);
}

/** The text that replaces a remark or a secret. Gives nothing for a value that may be printed. */
function replacementFor(value: unknown, other: unknown, path: Path): string | undefined {
  if (value === MISSING) return MISSING.text;
  const hidden = path.showIfSecret(value, other);
  return value instanceof Remark && !path.isSecret() ? value.text : hidden;
}

/** What the message says about one difference: above the diff, and inside it. */
function describe({ path, sides, cause: findCause }: Difference): {
  explanations: string[][];
  diff: readonly string[];
} {
  const [received, expected] = sides();
  const cause = findCause?.();
  const receivedText = replacementFor(received, expected, path);
  const expectedText = replacementFor(expected, received, path);
  const isPrintable = receivedText === undefined && expectedText === undefined;
  const hints = isPrintable ? valueHints(received, expected).map((hint) => [hint]) : [];
  const diff =
    cause?.diff ??
    (isPrintable ? (bytesLines(received, expected) ?? longTextLines(received, expected)) : undefined) ??
    sideLines(receivedText ?? show(received), expectedText ?? show(expected));
  return {
    explanations: (cause ? [cause.lines] : hints).map(([first, ...rest]) => [
      atPath(path, first),
      ...rest.map((line) => `  ${line}`),
    ]),
    diff: path.depth === 0 ? diff : [`  ${path}`, ...diff],
  };
}

/** Counts the places where two structures differ, and keeps the first few for the message. */
export class Differences {
  total = 0;
  /** Set when a key matcher has judged a part of the received value. */
  hasPrivateKey = false;
  private readonly listed: Difference[] = [];

  add(path: Path, sides: Difference["sides"], cause?: Difference["cause"]): void {
    this.total++;
    if (this.total <= MAX_LISTED) this.listed.push({ path, sides, cause });
  }

  /** Shows the whole received value, unless a predicate has found a secret in it. */
  showWhole(received: unknown, expected: unknown): string {
    const hasSecret = this.hasPrivateKey || this.listed.some(({ cause }) => cause?.()?.isSecret);
    return hasSecret ? showAsPrivateKey(received) : showCompared(received, expected);
  }

  /** `start` is what stands before the number of differences. */
  lines(start = ""): string[] {
    const described = this.listed.map(describe);
    const explanations = described.flatMap((one) => one.explanations).slice(0, MAX_EXPLAINED);
    const unlisted = this.total - this.listed.length;
    return [
      ...explanations.flat(),
      `${start}${count(this.total, "difference")}.`,
      ...DIFF_LEGEND,
      ...described.flatMap(({ diff }) => diff),
      ...(unlisted > 0 ? [`  … and ${unlisted} more`] : []),
    ];
  }
}
