import { isObject } from "../../core/objects";
import { describeBunMatcher, isBunMatcher } from "../../inputs/bun-expect";
import { isPredicate } from "../../inputs/predicate";

/**
 * What a runner calls one of its asymmetric matchers, or "" for any other value.
 * Jest and Vitest give only a name, such as "ObjectContaining". Bun adds the argument: "ObjectContaining { id: 1 }".
 */
export function describeAsymmetric(value: unknown): string {
  if (!isObject(value) || !isPredicate(value)) return "";
  return isBunMatcher(value) ? describeBunMatcher(value) : String(value.toString?.());
}
