// Tells from a test's source whether a call's value was kept for later, as in `pending = expect(…)`, or thrown away.
// No runner tells a library which tests were left out, so this is the only way to know that none could have awaited it.
import { readFileSync } from "node:fs";
import { type CallSite, framesOf } from "../runners/chai-assertion";

export interface Place {
  /** A path or a file URL. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const STRING_OR_COMMENT = /(["'])(?:\\.|(?!\1)[^\\\n])*\1|`(?:\\.|[^\\`])*`|\/\/.*|\/\*[\s\S]*?\*\//g;
/** What stands before a value that is assigned, passed on, or used in a larger expression. `>` ends type arguments. */
const KEEPS = /([=([,:?&|>]|\bawait)$/;
const RETURNS = /(=>|\breturn)$/;

/** The places of a stack, innermost first. A frame such as `at Array.map (<anonymous>)` has none. */
export function placesOf(site: CallSite): Place[] {
  return framesOf(site).flatMap((frame) => {
    const location = /\((.*)\)$/.exec(frame)?.[1] ?? frame.replace(/^ *at (async )?/, "");
    const [, file, line, column] = /^(.*):(\d+):(\d+)$/.exec(location) ?? [];
    return file ? { file, line: Number(line), column: Number(column) } : [];
  });
}

function sourceUpTo({ file, line, column }: Place): string {
  try {
    const lines = readFileSync(file.startsWith("file:") ? new URL(file) : file, "utf8").split("\n", line);
    return [...lines.slice(0, line - 1), lines[line - 1].slice(0, column - 1)].join("\n");
  } catch {
    // The code is Node's own, or was given on the command line.
    return "";
  }
}

/** Takes the chain of members and calls off the end: `a = expect(f(1)).to.` gives `a =`. */
function withoutChain(source: string): string {
  const code = source
    .replace(STRING_OR_COMMENT, (text) => (text.startsWith("/") ? " " : "text"))
    .replace(/\s*[?!]?\.\s*/g, ".");
  let end = code.length;
  for (let depth = 0; end > 0; end--) {
    const character = code[end - 1];
    if (")]".includes(character)) depth++;
    else if (depth > 0 && "([".includes(character)) depth--;
    else if (depth === 0 && !/[\p{ID_Continue}$.#]/u.test(character)) break;
  }
  return code.slice(0, end).trimEnd();
}

/** If a helper function returns the value, its caller decides. */
export function isValueKept(site: CallSite): boolean {
  for (const place of placesOf(site)) {
    const before = withoutChain(sourceUpTo(place));
    if (!RETURNS.test(before)) return KEEPS.test(before);
  }
  return false;
}
