// Bun's `expect` is native code. Its errors and asymmetric matchers have none of the members that mark Jest's.
import { type Members, tagOf } from "../core/objects";

interface Bun {
  main: string;
  inspect(value: unknown): string;
  jest(file: string): { expect(value: unknown): { toEqual(expected: unknown): void } };
}

const findBun = (): Bun | undefined => (globalThis as { Bun?: Bun }).Bun;

/** True for `expect.any(Number)` and Bun's other asymmetric matchers. */
export function isBunMatcher(value: object): boolean {
  return findBun() !== undefined && /^Expect[A-Z]/.test(tagOf(value));
}

/** Bun's text for a matcher, such as `ObjectNotContaining { id: 1 }`. Nothing else shows what the matcher holds. */
export const describeBunMatcher = (matcher: object): string => (findBun() as Bun).inspect(matcher);

/** Only Bun's own `expect` can apply such a matcher. A value that does not match makes this function throw. */
export function applyBunMatcher(matcher: object, value: unknown): true {
  const { jest, main } = findBun() as Bun;
  jest(main).expect(value).toEqual(matcher);
  return true;
}

/** True for the error of a failed `expect` in Bun: a plain `Error` whose first stack frame is a native matcher. */
export function isBunFailure({ name, message, stack }: Members): boolean {
  if (findBun() === undefined || name !== "Error") return false;
  const firstFrame = /^ +at .*/m.exec(String(stack))?.[0];
  if (!/^ +at \w+ \(unknown\)$/.test(String(firstFrame))) return false;
  // A bad argument to a matcher throws from the same frame, so the message decides. A failure of Bun's own matchers
  // has a blank line. A failure of this package's matchers starts with "Expected … to".
  return /^Expected .+ to |\n\n/.test(String(message));
}
