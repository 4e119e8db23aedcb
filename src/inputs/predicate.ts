import { isObject, isThenable } from "../core/objects";
import type { Path } from "../report/path";
import { type Differences, Remark } from "../report/path-diff";
import { kindOf } from "../report/secrets";
import { showThrown } from "../report/show";
import { Misuse } from "./misuse";

interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): unknown;
}

/** A function, such as Hardhat's `anyValue`, or one of Jest's asymmetric matchers. */
export type Predicate = ((value: unknown) => unknown) | AsymmetricMatcher;

export function isPredicate(value: unknown): value is Predicate {
  return typeof value === "function" || (isObject(value) && typeof value.asymmetricMatch === "function");
}

/** Hardhat's `anyUint`, and any predicate with an `expect` in it, says no by throwing. */
function isFailedAssertion(thrown: unknown): boolean {
  return isObject(thrown) && (thrown.name === "AssertionError" || "matcherResult" in thrown);
}

function accepts(predicate: Predicate, value: unknown, path: Path): boolean {
  const role = (): string => path.within("the predicate");
  let answer: unknown;
  try {
    answer = typeof predicate === "function" ? predicate(value) : Boolean(predicate.asymmetricMatch(value));
  } catch (thrown) {
    if (isFailedAssertion(thrown)) return false;
    throw new Misuse(`${role()} threw ${path.isSecret() ? "an error" : showThrown(thrown)}`);
  }
  if (typeof answer === "boolean") return answer;
  // Taken as true, a Promise would accept everything. Taken as false, a missing `return` would pass under `.not`.
  throw new Misuse(`${role()} returned ${isThenable(answer) ? "a Promise" : kindOf(answer)}, not true or false`);
}

export function applyPredicate(predicate: Predicate, value: unknown, path: Path, differences: Differences): void {
  if (accepts(predicate, value, path)) return;
  const kind = typeof predicate === "function" ? "predicate" : "asymmetric matcher";
  differences.add(path, () => [value, new Remark(`(what the ${kind} accepts)`)]);
}
