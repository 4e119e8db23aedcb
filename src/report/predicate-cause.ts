// Turns the message with which a predicate said no into a part of the outer check's message.
import { DIFF_LEGEND } from "./message";
import type { Cause } from "./path-diff";
import { hasHiddenPart, withoutSecrets } from "./show";
import { escapeUnseen, uncutRange } from "./text";

const MAX_LINES = 8;
const MAX_LINE_LENGTH = 200;
/** Bounds the work on a message that quotes a huge value. */
const MAX_READ = 20_000;
// biome-ignore lint/suspicious/noControlCharactersInRegex: runners colour their messages with these escapes
const COLOUR = /\u001b\[[\d;]*m/g;

/** From the failure of an `ethMatch`: its first lines become the cause, and its diff becomes a part of the outer diff. */
export function causeFromMatcher(message: string): Cause {
  const [head, diff] = message.split(`\n${DIFF_LEGEND.join("\n")}\n`);
  const [first, ...reasons] = head.split("\n");
  return {
    lines: [first.replace(/^Expected/, "expected"), ...reasons.filter(Boolean)],
    diff: diff?.split("\n"),
    isSecret: hasHiddenPart(message),
  };
}

function shortened(line: string): string {
  const [, end] = uncutRange(line, MAX_LINE_LENGTH);
  return escapeUnseen(line.slice(0, end)) + (line.length > end ? "…" : "");
}

/** From the error that an `expect` or an `assert` inside a predicate threw for `value`. */
export function causeFromAssertion(message: unknown, value: unknown): Cause | undefined {
  const text = typeof message === "string" ? message.slice(0, MAX_READ).replace(COLOUR, "") : "";
  const nonBlank = text.split("\n").filter((line) => line.trim() !== "");
  const allLines = withoutSecrets(nonBlank, value);
  if (allLines.length === 0) return undefined;
  const [first, ...rest] = allLines.slice(0, MAX_LINES).map(shortened);
  return {
    lines: [`the predicate's assertion failed: ${first}`, ...rest, ...(allLines.length > MAX_LINES ? ["…"] : [])],
  };
}
