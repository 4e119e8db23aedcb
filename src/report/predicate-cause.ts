// Turns the message with which a predicate said no into a part of the outer check's message.
import { DIFF_LEGEND } from "./message";
import type { Cause } from "./path-diff";
import { HIDDEN, hasSeedPhrase, isAccount, isKeySized, isSecretName } from "./secrets";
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
    isSecret: message.includes(HIDDEN),
  };
}

/** Another library wrote the line, and may have printed a whole wallet, or a key that was expected of an address. */
function mayShowSecret(line: string, value: unknown): boolean {
  const namesSecret = line.match(/\w+(?=["']?:)/g)?.some(isSecretName);
  return namesSecret || (isAccount(value) && (line.match(/0x[\da-f]+/gi) ?? []).some(isKeySized));
}

function shortened(line: string): string {
  const [, end] = uncutRange(line, MAX_LINE_LENGTH);
  return escapeUnseen(line.slice(0, end)) + (line.length > end ? "…" : "");
}

/** From the error that an `expect` or an `assert` inside a predicate threw for `value`. */
export function causeFromAssertion(message: unknown, value: unknown): Cause | undefined {
  const text = typeof message === "string" ? message.slice(0, MAX_READ).replace(COLOUR, "") : "";
  const allLines = text.split("\n").filter((line) => line.trim() !== "");
  if (allLines.length === 0 || hasSeedPhrase(text)) return undefined;
  const [first, ...rest] = allLines
    .slice(0, MAX_LINES)
    .map((line) => (mayShowSecret(line.slice(0, 2 * MAX_LINE_LENGTH), value) ? HIDDEN : shortened(line)));
  return {
    lines: [`the predicate's assertion failed: ${first}`, ...rest, ...(allLines.length > MAX_LINES ? ["…"] : [])],
  };
}
