import type { Matcher, Settings } from "../matchers/matcher";
import { createJudge } from "./judge";
import { inheritedNotFailure, type NegationFlags, noteNegation } from "./negation";

interface MatcherContext {
  /** In Vitest this is Chai's `negate` flag, which need not be a boolean. */
  isNot?: unknown;
  /** Chai's assertion, from Vitest 4.1 on. */
  assertion?: object;
  utils: { EXPECTED_COLOR(text: string): string; RECEIVED_COLOR(text: string): string };
}

type ExtendMatcher = (
  this: MatcherContext,
  subject: unknown,
  ...args: unknown[]
) => { pass: boolean; message(): string };

export type ExtendMatchers = Record<string, ExtendMatcher>;

/**
 * Makes a matcher for `expect.extend()`. The result has no `actual` and no `expected`, because runners print those: they
 * would draw a second diff, and could show a private key.
 */
export function toExtendMatcher(matcher: Matcher, name: string, settings: Settings): ExtendMatcher {
  const judge = createJudge(matcher, name, settings);
  return function (subject, ...args) {
    const negated = Boolean(this.isNot);
    const failure = inheritedNotFailure(this.isNot, matcher, name) ?? judge(subject, args, negated);
    if (!failure && this.assertion) noteNegation((this.assertion as { __flags: NegationFlags }).__flags, matcher);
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
  addEqualityTesters?(testers: ((received: unknown, expected: unknown) => boolean | undefined)[]): void;
  getState(): { assertionCalls: number };
  setState(state: { assertionCalls: number }): void;
}

/** Vitest's `expect`, if Vitest is the runner. It is looked up, because only a `register` entry may import a runner. */
export function findVitestExpect(): VitestExpect | undefined {
  return (globalThis as Record<symbol, VitestExpect | undefined>)[Symbol.for("expect-global")];
}
