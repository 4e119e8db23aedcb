import { firstDifference } from "../core/bytes";
import { toHex } from "../core/hex";
import { whereBytesDiffer } from "./bytes-diff";
import { DIFF_LEGEND } from "./message";
import type { Path } from "./path";
import { facesAccount, HIDDEN, isMnemonic } from "./secrets";
import { show, showUnlessKey } from "./show";
import { capitalised, count, escapeUnseen, MAX_WHOLE } from "./text";
import { asBytes, valueHints } from "./value-hints";

const MAX_LISTED = 10;
const MAX_HINTS = 4;
const WINDOW = 64;
/** Enough for twelve words. */
const PHRASE_ROOM = 200;

/** Words that stand in a diff where a value would. */
export class Remark {
  constructor(readonly text: string) {}
}

export const MISSING = new Remark("(missing)");

type Sides = () => [received: unknown, expected: unknown];

/** The part of a long text that starts at `start`. */
function windowOf(text: string, start: number): string {
  if (isMnemonic(text.slice(Math.max(0, start - PHRASE_ROOM), start + WINDOW + PHRASE_ROOM))) return HIDDEN;
  return `'${start > 0 ? "…" : ""}${escapeUnseen(text.slice(start, start + WINDOW))}${text.length > start + WINDOW ? "…" : ""}'`;
}

function sideLines(received: string, expected: string, ...notes: string[]): string[] {
  return [`- ${expected}`, `+ ${received}`, ...notes.map((note) => `  ${note}`)];
}

function valueLines(received: unknown, expected: unknown): string[] {
  const showSide = facesAccount(received, expected) ? showUnlessKey : show;
  const [got, wanted] = [received, expected].map((value) => (value instanceof Remark ? value.text : showSide(value)));
  if (got === HIDDEN || wanted === HIDDEN) return sideLines(got, wanted);
  const [gotBytes, wantedBytes] = [asBytes(received), asBytes(expected)];
  const byte = gotBytes && wantedBytes ? firstDifference(gotBytes, wantedBytes) : -1;
  if (gotBytes && wantedBytes && byte !== -1) {
    const [gotHex, wantedHex] = [toHex(gotBytes), toHex(wantedBytes)];
    const where = whereBytesDiffer(gotBytes, wantedBytes);
    if (Math.max(gotHex.length, wantedHex.length) <= MAX_WHOLE) return sideLines(got, wanted, ...where);
    const start = "0x".length + 2 * byte - ((2 * byte) % WINDOW);
    return sideLines(windowOf(gotHex, start), windowOf(wantedHex, start), ...where);
  }

  const areTexts = typeof received === "string" && typeof expected === "string";
  if (!areTexts || Math.max(received.length, expected.length) <= MAX_WHOLE) return sideLines(got, wanted);
  let index = 0;
  while (index < received.length && received[index] === expected[index]) index++;
  const start = Math.max(0, index - WINDOW / 4);
  return sideLines(windowOf(received, start), windowOf(expected, start), `First difference at index ${index}.`);
}

/** Collects the places where two structures differ, and keeps the first few. */
export class Differences {
  total = 0;
  private readonly listed: [Path, Sides][] = [];

  add(path: Path, sides: Sides): void {
    if (++this.total <= MAX_LISTED) this.listed.push([path, sides]);
  }

  private hints(): string[] {
    const hints = this.listed.flatMap(([path, sides]) =>
      path.isSecret()
        ? []
        : valueHints(...sides()).map((hint) => (path.depth > 0 ? `At ${path}, ${hint}` : capitalised(hint))),
    );
    return hints.slice(0, MAX_HINTS);
  }

  /** `start` is what stands before the number of differences. */
  lines(start = ""): string[] {
    const entries = this.listed.flatMap(([path, sides]) => {
      const [received, expected] = sides();
      const hide = (value: unknown): string => (value === MISSING ? MISSING.text : HIDDEN);
      const values = path.isSecret() ? sideLines(hide(received), hide(expected)) : valueLines(received, expected);
      return path.depth === 0 ? values : [`  ${path}`, ...values];
    });
    const unlisted = this.total - this.listed.length;
    return [
      ...this.hints(),
      `${start}${count(this.total, "difference")}.`,
      ...DIFF_LEGEND,
      ...entries,
      ...(unlisted > 0 ? [`  … and ${unlisted} more`] : []),
    ];
  }
}
