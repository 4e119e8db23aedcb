// Chai's assertion object, and the ways in which a matcher fails or waits on it.
import { isThenable } from "../core/objects";
import { withFramesOnce } from "../report/frames";
import { FRAME_START, MOCHA_STYLE, withCustomMessage } from "../report/message";
import { findVitestExpect } from "./extend";
import type { Failure } from "./judge";
import type { NegationFlags } from "./negation";

export interface Flags extends NegationFlags {
  object: unknown;
  message?: unknown;
  /** The function at which Chai starts stack traces. */
  ssfi?: () => void;
  /** chai-as-promised sets this to true at `.eventually`, and to false once the subject has resolved. */
  eventually?: boolean;
  /** Set by Vitest's `expect.poll`, which repeats only methods. */
  poll?: boolean;
}

export interface Assertion<OwnFlags = unknown> {
  __flags: Flags & OwnFlags;
  then?: PromiseLike<unknown>["then"];
  catch?: Promise<unknown>["catch"];
}

/** The stack at the place where the test called a matcher. V8 formats `stack` only when it is read. */
export interface CallSite {
  readonly stack?: string;
}

type ErrorClass = new (message: string, properties: object, stackStart: unknown) => Error;

/** Call this before reading any other member of the assertion: Chai's proxy resets `ssfi` at each read. */
export function captureCallSite(flags: Flags): CallSite {
  const site = {};
  Error.captureStackTrace?.(site, flags.ssfi);
  return site;
}

export function framesOf({ stack = "" }: CallSite): string[] {
  return stack.split("\n").filter((line) => line.startsWith(FRAME_START));
}

/** Pass `site` if the failure is found after the matcher has returned. */
export function toAssertionError(chai: Chai.ChaiStatic, flags: Flags, failure: Failure, site?: CallSite): Error {
  // Chai's own `assert` is not used. It expands `#{this}` in the user's text, and it puts the subject, which may be a
  // private key, on the error.
  const message = withCustomMessage(flags.message, failure(findVitestExpect() ? undefined : MOCHA_STYLE));
  const stackStart = chai.config.includeStack ? undefined : flags.ssfi;
  const error = new (chai.AssertionError as ErrorClass)(message, { showDiff: false }, stackStart);
  if (site || error.stack?.endsWith(message)) {
    // After an `await`, Chai's starting function has left the stack. The test's line is then the first async frame.
    const frames = site ? framesOf(site) : framesOf(new Error()).filter((frame) => frame.includes(" at async "));
    error.stack = [`${error.name}: ${error.message}`, ...frames].join("\n");
  }
  return withFramesOnce(error);
}

/** Gives the assertion the `then` and `catch` of `promise`, as chai-as-promised and Hardhat's matchers do. */
export function makeAwaitable(assertion: Assertion, promise: Promise<unknown>, onAwait?: () => void): void {
  const then: Promise<unknown>["then"] = (onPass, onFail) => {
    onAwait?.();
    return promise.then(onPass, onFail);
  };
  // biome-ignore lint/suspicious/noThenProperty: the assertion is meant to be awaited
  assertion.then = then;
  assertion.catch = (onFail) => then(undefined, onFail);
}

/**
 * Runs `assert` after `.eventually`, when the subject has resolved. chai-as-promised does this only for the matchers
 * that it finds when it loads, and Hardhat 2 loads it first.
 */
export function assertEventually(assertion: Assertion, assert: () => void): void {
  const flags = assertion.__flags;
  const subject = isThenable(assertion) ? new Promise(assertion.then) : Promise.resolve(flags.object);
  const settled = subject.then((value) => {
    flags.object = value;
    flags.eventually = false;
    assert();
    return flags.object;
  });
  makeAwaitable(assertion, settled);
}

/** Runs `assert` now, or later in an `.eventually` chain. Gives what a matcher returns for the rest of the chain. */
export function assertAndChain(
  utils: Chai.ChaiUtils,
  assertion: Assertion,
  isProperty: boolean,
  assert: () => void,
): unknown {
  if (assertion.__flags.eventually) assertEventually(assertion, assert);
  else assert();
  // Chai hands a getter the bare assertion, without the proxy that catches a misspelt next link.
  return isProperty ? utils.proxify(assertion, undefined as never) : assertion;
}

/**
 * Makes an `.eventually` chain wait for `verdict`. Such a chain ignores the `then` that a matcher sets, but it does wait
 * for the subject, so the subject becomes a Promise of itself.
 */
export function holdEventually(flags: Flags, verdict: Promise<unknown>): void {
  const value = flags.object;
  flags.object = verdict.then(() => value);
}
