import type { Judge } from "./judge";

interface MatcherContext {
  isNot?: boolean;
  utils: { EXPECTED_COLOR(text: string): string; RECEIVED_COLOR(text: string): string };
}

type ExtendMatcher = (
  this: MatcherContext,
  subject: unknown,
  ...args: unknown[]
) => { pass: boolean; message(): string };

export type ExtendMatchers = Record<string, ExtendMatcher>;

/** A matcher for `expect.extend()`. Its result has no `actual` or `expected`, so no key and no second diff. */
export function toExtendMatcher(judge: Judge): ExtendMatcher {
  return function (subject, ...args) {
    const negated = Boolean(this.isNot);
    const failure = judge(subject, args, negated);
    return {
      // The runner negates `pass` itself, for an asymmetric matcher too.
      pass: failure ? negated : !negated,
      message: () =>
        failure?.((expected, received) => [this.utils.EXPECTED_COLOR(expected), this.utils.RECEIVED_COLOR(received)]) ??
        "",
    };
  };
}

export interface VitestExpect {
  (subject: unknown): object;
  poll(read: unknown, options: object): object;
  getState(): { assertionCalls: number };
  setState(state: { assertionCalls: number }): void;
}

/** Vitest's `expect`, if Vitest is the runner. Only the `register` entries may import it. */
export function findVitestExpect(): VitestExpect | undefined {
  return (globalThis as Record<symbol, VitestExpect | undefined>)[Symbol.for("expect-global")];
}
