// A matcher inside a predicate reaches the outer matcher only through the runner: as some error, or as "no match".
// So its misuse goes by a side channel. That is on the global object, since the two may come from two copies of this
// package, one imported and one required.
const CHANNEL = Symbol.for("eth-matchers.nested-misuse");

/** The lines of a misuse's message. */
export type MisuseLines = () => readonly string[];

interface Channel {
  misuses?: MisuseLines[];
}

const scope = globalThis as { [CHANNEL]?: Channel };

/** Tells the matcher that is applying a predicate, if there is one. */
export function reportMisuse(lines: MisuseLines): void {
  scope[CHANNEL]?.misuses?.push(lines);
}

/** Runs a predicate, and adds to `misuses` each one that a matcher meets inside it. */
export function collectMisuses<Answer>(misuses: MisuseLines[], run: () => Answer): Answer {
  scope[CHANNEL] ??= {};
  const channel = scope[CHANNEL];
  const outer = channel.misuses;
  channel.misuses = misuses;
  try {
    return run();
  } finally {
    channel.misuses = outer;
  }
}
