import type { Show } from "../report/show";

export interface Settings {
  /** Lengths count digits, and hex needs its `0x`, as in Hardhat's and Waffle's matchers. */
  readonly hardhatDialect: boolean;
}

/** What a matcher found. The text comes from functions, so that a passing assertion never builds it. */
export interface Verdict {
  readonly holds: boolean;
  /** The first line after "Expected". `to` is "to" or "not to". */
  expectation(to: string): string;
  /** The further lines when the check does not hold: the cause, then any diff. */
  whyNot(): readonly string[];
  /** The further lines when the check holds under `.not`. Needed only where that could surprise. */
  whyItHolds?(): readonly string[];
}

export interface Matcher {
  /** The most arguments that the matcher takes after the subject. With none, it is a property in Chai. */
  readonly arity: number;
  /** Replaces the usual way of showing what a getter or proxy of the user's threw. */
  readonly showThrown?: Show;
  /** Replaces the usual advice for a subject that is a Promise, where an `await` alone would not do. */
  readonly promiseAdvice?: string;
  /** Gives the verdict, or throws a `Misuse`. */
  check(subject: unknown, args: readonly unknown[], settings: Settings): Verdict;
}
