export const MAX_MESSAGE = 4000;
/** Leaves room for colour codes and for a message of the user's own in front. */
const MAX_TEXT = 3600;

/** A diff is written with the signs of Jest, Vitest and node:test: a line of what was expected, then one of what came. */
export const DIFF_LEGEND: readonly string[] = ["", "- Expected", "+ Received", ""];

/** How a runner writes the two sides of a diff. */
export type DiffStyle = (expected: string, received: string) => readonly string[];

export const MOCHA_STYLE: DiffStyle = (expected, received) =>
  expected === DIFF_LEGEND[1] ? ["+ expected - actual"] : [`-${received.slice(1)}`, `+${expected.slice(1)}`];

/** Advice that follows a hint. It starts with "if", because the mistake may be in the contract and not in the test. */
export const ifMeant = (advice: string): string => `If that is meant, ${advice}.`;

/** How a line of a stack trace starts. */
export const FRAME_START = "    at ";

const sizeOf = (lines: readonly string[]): number => lines.reduce((size, line) => size + line.length + 1, 0);

/** Keeps the lines that fit in `room`. Lines are dropped whole, so that no address or hash is cut. */
function fitLines(lines: readonly string[], room: number, style: DiffStyle | undefined): string[] {
  const kept: string[] = [];
  let size = 0;
  for (let index = 0; index < lines.length; ) {
    // The expected line of a diff and the received line after it stay together.
    const isDiffPair = lines[index].startsWith("- ");
    const group = lines.slice(index, index + (isDiffPair ? 2 : 1));
    index += group.length;
    size += sizeOf(group);
    if (size > room) return [...kept, "  …"];
    kept.push(...(isDiffPair && style ? style(group[0], group[1]) : group));
  }
  return kept;
}

/**
 * Joins lines up to the size limit. Solidity frames go last: every runner starts an error's `stack` with its message,
 * so they lead straight into the test's own frames. Jest and Vitest offer no other way to add frames.
 */
export function composeMessage(lines: readonly string[], style?: DiffStyle, room = MAX_TEXT): string {
  const frames = lines.filter((line) => line.startsWith(FRAME_START));
  const text = lines.filter((line) => !line.startsWith(FRAME_START));
  return [...fitLines(text, Math.min(room, MAX_TEXT) - sizeOf(frames), style), ...frames].join("\n");
}

/** Puts the user's own message in front, as Chai does, and shortens it if the two are too long. */
export function withCustomMessage(custom: unknown, message: string): string {
  if (!custom) return message;
  const label = String(custom);
  const room = MAX_MESSAGE - message.length - ": ".length;
  return `${label.length > room ? `${label.slice(0, room - 1)}…` : label}: ${message}`;
}
