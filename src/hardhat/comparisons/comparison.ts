// Chai's comparisons by name, and what an explanation knows about one that has failed.
import type { Flags } from "../../runners/chai-assertion";

/** Each comparison, with its aliases. */
export const ALIASES = {
  equal: ["equal", "equals", "eq"],
  eql: ["eql", "eqls"],
  above: ["above", "gt", "greaterThan"],
  least: ["least", "gte", "greaterThanOrEqual"],
  below: ["below", "lt", "lessThan"],
  most: ["most", "lte", "lessThanOrEqual"],
  within: ["within"],
  closeTo: ["closeTo", "approximately"],
  members: ["members"],
  include: ["include", "includes", "contain", "contains"],
  oneOf: ["oneOf"],
} as const;

export type Kind = keyof typeof ALIASES;

/** How many arguments come before the user's own message. */
export const operandCount = (kind: Kind): number => (kind === "within" || kind === "closeTo" ? 2 : 1);

/** What the words of a chain have set, as in `.to.have.deep.ordered.members(…)`. */
export interface ComparisonFlags extends Flags {
  deep?: boolean;
  ordered?: boolean;
  contains?: boolean;
  nested?: boolean;
  /** Set by `lengthOf`: the subject's length is compared, and not the subject. */
  doLength?: boolean;
  /** True if an outer function, such as one of `assert`, has chosen where the stack trace starts. */
  lockSsfi?: boolean;
  /** The deep equality in Chai's config. */
  eql?: AreEqual;
}

export type AreEqual = (received: unknown, expected: unknown) => boolean;

export interface FailedComparison {
  readonly kind: Kind;
  readonly subject: unknown;
  readonly operands: readonly unknown[];
  readonly flags: ComparisonFlags;
  /** False if the comparison threw an error of another kind, as Hardhat's does for `undefined` against an integer. */
  readonly isVerdict: boolean;
  /** Deep equality as this comparison has it. Hardhat's `deep.equal` takes 5 for 5n, and `eql` does not. */
  readonly areDeeplyEqual: AreEqual;
  /** True for a function of Chai's `assert`. Advice must fit the style that the test is written in. */
  readonly isAssertStyle: boolean;
  /** Reads a path such as `a.b[1]`, as `nested` does. */
  readPath(object: object, path: string): { exists: boolean; value?: unknown };
}
