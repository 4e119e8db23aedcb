// What an `ethMatch` predicate tells the check that applies it, beyond true or false.
import type { Members } from "./objects";

/** The key of a predicate's `MatchDetails`. An imported and a required copy of this package share it. */
export const MATCH_DETAILS: unique symbol = Symbol.for("eth-matchers.match");

export interface MatchDetails {
  /** The predicate as the test wrote it: `ethMatch.weiEqual(1000, {within: '1%'})`. */
  describe(): string;
  /** Gives nothing for a value that matches, and otherwise a function that builds the failure's message. */
  judge(value: unknown): (() => string) | undefined;
  /** Reports a misuse in the matcher's own arguments, with no value to judge. */
  checkArguments(): void;
  /** True if the judged value is a private key. */
  readonly judgesKey: boolean;
}

export function matchDetailsOf(value: unknown): MatchDetails | undefined {
  return typeof value === "function" ? ((value as unknown as Members)[MATCH_DETAILS] as MatchDetails) : undefined;
}
