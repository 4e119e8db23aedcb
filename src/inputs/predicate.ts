import { isContractMethod } from "../clients";
import { matchDetailsOf } from "../core/eth-match";
import { isObject, isThenable } from "../core/objects";
import type { Path } from "../report/path";
import { type Differences, Remark } from "../report/path-diff";
import { kindOf } from "../report/secrets";
import { showThrown } from "../report/show";
import { applyBunMatcher, isBunFailure, isBunMatcher } from "./bun-expect";
import { Misuse, refusePromise } from "./misuse";
import { collectMisuses, type MisuseLines } from "./nesting";

interface AsymmetricMatcher {
  /** Bun's own matchers lack it. */
  asymmetricMatch?(value: unknown): unknown;
}

/** A function, such as Hardhat's `anyValue`, or one of Jest's asymmetric matchers. */
export type Predicate = ((value: unknown) => unknown) | AsymmetricMatcher;

export function isPredicate(value: unknown): value is Predicate {
  if (typeof value === "function") return true;
  return isObject(value) && (typeof value.asymmetricMatch === "function" || isBunMatcher(value));
}

/** Hardhat's `anyUint`, and any predicate with an `expect` in it, says no by throwing its runner's error. */
function isFailedAssertion(thrown: unknown): boolean {
  if (!isObject(thrown)) return false;
  return (
    thrown.name === "AssertionError" ||
    "matcherResult" in thrown ||
    thrown.constructor?.name === "JestExtendError" ||
    isBunFailure(thrown)
  );
}

function answerOf(predicate: Predicate, value: unknown): { answer: unknown } | { thrown: unknown } {
  try {
    if (typeof predicate === "function") return { answer: predicate(value) };
    if (!predicate.asymmetricMatch) return { answer: applyBunMatcher(predicate, value) };
    return { answer: Boolean(predicate.asymmetricMatch(value)) };
  } catch (thrown) {
    return isFailedAssertion(thrown) ? { answer: false } : { thrown };
  }
}

function accepts(predicate: Predicate, value: unknown, path: Path): boolean {
  const role = (): string => path.within("the predicate");
  if (isContractMethod(predicate)) {
    throw new Misuse(`${path.within("the expected value")} is a contract's method`, ["Call it, and await its result."]);
  }
  if (typeof predicate === "function" && isThenable(value)) refusePromise(value, path.within("the subject"));

  const misuses: MisuseLines[] = [];
  const result = collectMisuses(misuses, () => answerOf(predicate, value));
  if (misuses.length > 0) throw new Misuse(`${role()} has a misuse in it`, path.isSecret() ? [] : misuses[0]());
  if ("thrown" in result)
    throw new Misuse(`${role()} threw ${path.isSecret() ? "an error" : showThrown(result.thrown)}`);
  const { answer } = result;
  if (typeof answer === "boolean") return answer;
  // Taken as true, a Promise would accept everything. Taken as false, a missing `return` would pass under `.not`.
  throw new Misuse(`${role()} returned ${isThenable(answer) ? "a Promise" : kindOf(answer)}, not true or false`);
}

export function applyPredicate(predicate: Predicate, value: unknown, path: Path, differences: Differences): void {
  if (accepts(predicate, value, path)) return;
  const kind = typeof predicate === "function" ? "predicate" : "asymmetric matcher";
  differences.add(path, () => [value, new Remark(`(what the ${kind} accepts)`)]);
}

/** How a predicate appears in a message: `ethMatch.weiEqual(1000)`, or "(a predicate)" for any other. */
export function describePredicate(predicate: Predicate): string {
  return matchDetailsOf(predicate)?.describe() ?? "(a predicate)";
}

/**
 * Throws for an `ethMatch` whose own arguments are wrong. Call this where a predicate is read, because it may never be
 * applied: the event may be missing, or the member.
 */
export function refuseMisusedPredicate(predicate: Predicate, path: Path): void {
  const misuses: MisuseLines[] = [];
  collectMisuses(misuses, () => matchDetailsOf(predicate)?.checkArguments());
  if (misuses.length > 0) throw new Misuse(`${path.within("the predicate")} has a misuse in it`, misuses[0]());
}
