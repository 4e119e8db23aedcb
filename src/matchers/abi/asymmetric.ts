import { isObject, tagOf } from "../../core/objects";
import { isPredicate } from "../../inputs/predicate";

/** The name of a runner's asymmetric matcher, such as "StringContaining". Undefined for any other value. */
export function asymmetricMatcherName(value: unknown): string | undefined {
  if (!isObject(value) || !isPredicate(value)) return undefined;
  // Bun's matchers have the name in their tag, as in "ExpectStringContaining". Jest's and Vitest's have it in `toString`.
  const bunName = /^Expect(\w+)/.exec(tagOf(value))?.[1];
  return bunName ?? (typeof value.toString === "function" ? value.toString() : undefined);
}
