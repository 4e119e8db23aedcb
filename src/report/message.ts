export const MAX_MESSAGE = 4000;
/** Leaves room for colour codes and for a message of the user's own in front. */
const MAX_TEXT = 3600;

/** The runner's own colours for the two sides of a diff. */
export interface Palette {
  expected(line: string): string;
  received(line: string): string;
}

function paint(line: string, palette: Palette): string {
  if (line.startsWith("- ")) return palette.expected(line);
  return line.startsWith("+ ") ? palette.received(line) : line;
}

/** Joins lines up to the size limit. Lines are dropped whole, so that no address or hash is cut. */
export function composeMessage(lines: readonly string[], palette?: Palette): string {
  const kept: string[] = [];
  let size = 0;
  for (const line of lines) {
    size += line.length + 1;
    if (size > MAX_TEXT) {
      kept.push("  …");
      break;
    }
    kept.push(palette ? paint(line, palette) : line);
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
