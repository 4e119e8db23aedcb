export const MAX_MESSAGE = 4000;
/** Leaves room for colour codes and for a message of the user's own in front. */
const MAX_TEXT = 3600;

/** A diff is written with the signs of Jest, Vitest and node:test: a line of what was expected, then one of what came. */
export const DIFF_LEGEND: readonly string[] = ["", "- Expected", "+ Received", ""];

/** How a runner writes the two sides of a diff. */
export type DiffStyle = (expected: string, received: string) => readonly string[];

export const MOCHA_STYLE: DiffStyle = (expected, received) =>
  expected === DIFF_LEGEND[1] ? ["+ expected - actual"] : [`-${received.slice(1)}`, `+${expected.slice(1)}`];

/** The advice after a hint. The mistake may as well be in the code under test, where following it would hide a bug. */
export const ifMeant = (advice: string): string => `If that is meant, ${advice}.`;

/** Joins lines up to the size limit. Lines are dropped whole, so that no address or hash is cut. */
export function composeMessage(lines: readonly string[], style?: DiffStyle): string {
  const kept: string[] = [];
  let size = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const other = line.startsWith("- ") ? lines[++index] : undefined;
    size += line.length + 1 + (other === undefined ? 0 : other.length + 1);
    if (size > MAX_TEXT) {
      kept.push("  …");
      break;
    }
    kept.push(...(other === undefined ? [line] : (style?.(line, other) ?? [line, other])));
  }
  return kept.join("\n");
}

/** Puts the user's own message in front, as Chai does, and shortens it if the two are too long. */
export function withCustomMessage(custom: unknown, message: string): string {
  if (!custom) return message;
  const label = String(custom);
  const room = MAX_MESSAGE - message.length - ": ".length;
  return `${label.length > room ? `${label.slice(0, room - 1)}…` : label}: ${message}`;
}
