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

/** A matcher's second step: it judges one subject, or throws a `Misuse`. */
export type Check = (subject: unknown, settings: Settings) => Verdict;

/**
 * A matcher's first step: it reads its arguments, or throws a `Misuse`. Their types are only what users are told.
 * The function's `length` is the most arguments that it takes, so no parameter may have a default value.
 */
export interface Matcher {
  (...args: never[]): Check;
  /** The subject is a private key, so no message may show it, or anything that reading it threw. */
  readonly judgesKey?: boolean;
  /** Replaces the usual advice for a subject that is a Promise, where an `await` alone would not do. */
  readonly promiseAdvice?: string;
  /** In a Chai chain, a matcher that `needsOwnNot` refuses the `.not` of an earlier one that `marksItsNot`. */
  readonly marksItsNot?: boolean;
  readonly needsOwnNot?: boolean;
}
