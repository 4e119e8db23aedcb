// Lets a matcher that runs inside a predicate talk to the outer matcher, which applies that predicate.
//
// Through the test runner, the outer matcher sees only an error or "no match", and cannot tell a misuse from a no. So
// the two share some state. That state is global, because one may come from the imported copy of this package and the
// other from the required copy.
const SHARED_STATE = Symbol.for("eth-matchers.nested-misuse");

/** The lines of a misuse's message. */
export type MisuseLines = () => readonly string[];

interface SharedState {
  /** The list of the innermost matcher that is applying a predicate. */
  misuses?: MisuseLines[];
  keysJudged?: number;
}

function sharedState(): SharedState {
  const scope = globalThis as { [SHARED_STATE]?: SharedState };
  scope[SHARED_STATE] ??= {};
  return scope[SHARED_STATE];
}

/** Tells the outer matcher about a misuse, if there is an outer matcher. */
export function reportMisuse(lines: MisuseLines): void {
  sharedState().misuses?.push(lines);
}

/** Calls `run`, and adds to `misuses` each misuse that a matcher reports meanwhile. */
export function collectMisuses<Answer>(misuses: MisuseLines[], run: () => Answer): Answer {
  const state = sharedState();
  const outerMisuses = state.misuses;
  state.misuses = misuses;
  try {
    return run();
  } finally {
    state.misuses = outerMisuses;
  }
}

/** Tells every outer matcher that a part of its subject is a private key, which its message must not print. */
export function reportKeyJudged(): void {
  sharedState().keysJudged = countKeysJudged() + 1;
}

/** If this number changes while a predicate runs, the predicate has judged a private key. */
export function countKeysJudged(): number {
  return sharedState().keysJudged ?? 0;
}
