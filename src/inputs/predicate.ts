// Predicates: what a test may give in place of an expected value.
import { isContractMethod } from "../clients";
import { type MatchDetails, matchDetailsOf } from "../core/eth-match";
import { isObject, isThenable, type Members } from "../core/objects";
import type { Path } from "../report/path";
import { type Cause, type Differences, Remark } from "../report/path-diff";
import { causeFromAssertion, causeFromMatcher } from "../report/predicate-cause";
import { showAsPrivateKey, showThrown } from "../report/show";
import { kindOf } from "../report/text";
import { applyBunMatcher, isBunFailure, isBunMatcher } from "./bun-expect";
import { ignoreRejection, Misuse, refusePromise } from "./misuse";
import { collectMisuses, countKeysJudged, type MisuseLines } from "./nesting";

interface AsymmetricMatcher {
  /** Bun's own matchers lack this method. */
  asymmetricMatch?(value: unknown): unknown;
}

/** A function, such as `ethMatch.properAddress` or Hardhat's `anyValue`, or one of Jest's asymmetric matchers. */
export type Predicate = ((value: unknown) => unknown) | AsymmetricMatcher;

export function isPredicate(value: unknown): value is Predicate {
  if (typeof value === "function") return true;
  return isObject(value) && (typeof value.asymmetricMatch === "function" || isBunMatcher(value));
}

/** How a predicate appears in a message: `ethMatch.weiEqual(1000)`, or "(a predicate)" for any other. */
export function describePredicate(predicate: Predicate): string {
  return matchDetailsOf(predicate)?.describe() ?? "(a predicate)";
}

/** What a predicate returned or threw. `cause` explains an answer of false, and `assertionError` is what gave it. */
type PredicateResult =
  | { readonly answer: unknown; cause?(): Cause | undefined; readonly assertionError?: Members }
  | { readonly thrown: unknown };

/** Hardhat's `anyUint`, and any predicate with an `expect` in it, rejects a value by throwing its runner's error. */
function isFailedAssertion(thrown: unknown): thrown is Members {
  if (!isObject(thrown)) return false;
  return (
    thrown.name === "AssertionError" ||
    "matcherResult" in thrown ||
    thrown.constructor?.name === "JestExtendError" ||
    isBunFailure(thrown)
  );
}

function callEthMatch(details: MatchDetails, value: unknown, path: Path): PredicateResult {
  const failure = details.judge(value);
  if (!failure) return { answer: true };
  // A key matcher never prints its subject. Any other matcher does not know that this member is a secret.
  return {
    answer: false,
    cause: () => (path.hides(value) && !details.judgesKey ? undefined : causeFromMatcher(failure())),
  };
}

function callPredicate(predicate: Predicate, value: unknown, path: Path): PredicateResult {
  try {
    const details = matchDetailsOf(predicate);
    if (details) return callEthMatch(details, value, path);
    if (typeof predicate === "function") return { answer: predicate(value) };
    if (predicate.asymmetricMatch) return { answer: Boolean(predicate.asymmetricMatch(value)) };
    return { answer: applyBunMatcher(predicate, value) };
  } catch (thrown) {
    if (!isFailedAssertion(thrown)) return { thrown };
    // Bun's matchers reject a value by throwing, and that message only repeats the diff.
    if (isBunMatcher(predicate)) return { answer: false };
    const isSecret = (): boolean => path.showIfSecret(value, undefined) !== undefined;
    return {
      answer: false,
      assertionError: thrown,
      cause: () => (isSecret() ? undefined : causeFromAssertion(thrown.message, value)),
    };
  }
}

/** Calls `run`, and throws if a matcher meets a misuse meanwhile. */
function refuseNestedMisuse<Result>(path: Path, run: () => Result): Result {
  const misuses: MisuseLines[] = [];
  const result = collectMisuses(misuses, run);
  if (misuses.length === 0) return result;
  throw new Misuse(`${path.within("the predicate")} has a misuse in it`, path.isSecret() ? [] : misuses[0]());
}

const RETURN_TRUE = "If it checks with an assertion, end it with `return true`.";

/** Taken as true, a Promise would accept everything. Taken as false, a missing `return` would pass under `.not`. */
function notABoolean(answer: unknown, path: Path): Misuse {
  const returned = (what: string, advice: string[] = []): Misuse =>
    new Misuse(`${path.within("the predicate")} returned ${what}, not true or false`, advice);
  if (isThenable(answer)) {
    ignoreRejection(answer);
    return returned("a Promise");
  }
  if (isObject(answer) && "__flags" in answer) return returned("a Chai assertion", [RETURN_TRUE]);
  return returned(kindOf(answer), answer === undefined ? [RETURN_TRUE] : []);
}

function expectedSideOf(predicate: Predicate): Remark {
  const kind = typeof predicate === "function" ? "predicate" : "asymmetric matcher";
  return new Remark(matchDetailsOf(predicate)?.describe() ?? `(what the ${kind} accepts)`);
}

/**
 * Adds a difference if the predicate rejects the value. Throws if the predicate gives no clear answer.
 * `onFailedAssertion` gets the error of an `expect` or `assert` that failed in the predicate.
 */
export function applyPredicate(
  predicate: Predicate,
  value: unknown,
  path: Path,
  differences: Differences,
  onFailedAssertion?: (error: Members) => void,
): void {
  if (isContractMethod(predicate)) {
    throw new Misuse(`${path.within("the expected value")} is a contract's method`, ["Call it, and await its result."]);
  }
  // An asymmetric matcher may ask for a Promise, as `expect.any(Promise)` does.
  if (typeof predicate === "function" && isThenable(value)) refusePromise(value, path.within("the subject"));

  const keysBefore = countKeysJudged();
  const result = refuseNestedMisuse(path, () => callPredicate(predicate, value, path));
  const hasJudgedKey = countKeysJudged() !== keysBefore;
  if (hasJudgedKey) differences.hasPrivateKey = true;

  if ("thrown" in result) {
    throw new Misuse(
      `${path.within("the predicate")} threw ${path.isSecret() ? "an error" : showThrown(result.thrown)}`,
    );
  }
  if (typeof result.answer !== "boolean") throw notABoolean(result.answer, path);
  if (result.answer) return;
  if (result.assertionError) onFailedAssertion?.(result.assertionError);
  const receivedSide = (): unknown =>
    hasJudgedKey || result.cause?.()?.isSecret ? new Remark(showAsPrivateKey(value)) : value;
  differences.add(path, () => [receivedSide(), expectedSideOf(predicate)], result.cause);
}

/**
 * Throws for an `ethMatch` whose own arguments are wrong. Call this where a predicate is read, because the predicate may
 * never be applied: the event or the member that it is for may be missing.
 */
export function refuseMisusedPredicate(predicate: Predicate, path: Path): void {
  const details = matchDetailsOf(predicate);
  if (details) refuseNestedMisuse(path, () => details.checkArguments());
}
