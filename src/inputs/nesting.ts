// Lets an inner matcher report to an outer one, as in `expect(order).toEthEqual({ fee: expect.toWeiEqual("1 gwei") })`.
//
// Through the test runner, the outer matcher sees only an error or "no match", and cannot tell a misuse from a
// mismatch. So the two share some state. That state is global, because one matcher may come from the ESM build of this
// package and the other from the CommonJS build.
const SHARED_STATE = Symbol.for("eth-matchers.nested-misuse");

/** The lines of a misuse's message. */
export type MisuseLines = () => readonly string[];

interface SharedState {
  /** Where misuses are collected. The list belongs to the innermost matcher that is applying a predicate. */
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

export const isInsidePredicate = (): boolean => sharedState().misuses !== undefined;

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
