// Bun's `expect` is native code, whose errors and asymmetric matchers have none of the members that mark Jest's.
import { type Members, tagOf } from "../core/objects";

interface Bun {
  main: string;
  jest(file: string): { expect(value: unknown): { toEqual(expected: unknown): void } };
}

const bun = (globalThis as { Bun?: Bun }).Bun;

/** `expect.any(Number)` and its kin. */
export function isBunMatcher(value: object): boolean {
  return bun !== undefined && /^Expect[A-Z]/.test(tagOf(value));
}

/** Only Bun's `expect` can apply such a matcher. It says no by throwing. */
export function applyBunMatcher(matcher: object, value: unknown): true {
  const { jest, main } = bun as Bun;
  jest(main).expect(value).toEqual(matcher);
  return true;
}

/** A plain `Error` from a matcher's native frame. So is a bad argument's, but that has one line and is not ours. */
export function isBunFailure({ name, message, stack }: Members): boolean {
  if (bun === undefined || name !== "Error" || typeof message !== "string" || typeof stack !== "string") return false;
  const firstFrame = stack.match(/^ +at .*/m)?.[0] ?? "";
  return /^ +at \w+ \(unknown\)$/.test(firstFrame) && /^Expected .+ to |\n\n/.test(message);
}
