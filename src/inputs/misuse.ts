// How bad input is refused. Throughout `inputs/`, a `role` is what a message calls a value, such as "the subject".
import { isThenable, tagOf } from "../core/objects";
import { show, showRefused } from "../report/show";

/**
 * A mistake in the test, such as an argument of the wrong kind. A misuse fails the assertion with and without `.not`,
 * so bad input can never pass. `problem` ends the first line of the message, and `reasons` are the lines below it.
 */
export class Misuse extends Error {
  constructor(
    problem: string,
    readonly reasons: readonly string[] = [],
    /** For a wrong argument: better reasons than `reasons`, if the subject gives any. */
    readonly reasonsFor?: (subject: unknown) => readonly string[] | undefined,
  ) {
    super(problem);
  }
}

export function isMisuse(thrown: unknown): thrown is Misuse {
  try {
    return thrown instanceof Misuse;
  } catch {
    // User code can throw a revoked proxy, on which `instanceof` itself throws.
    return false;
  }
}

/** For a Promise that is refused. Left unhandled, its rejection would end the process, or bury the message. */
export function ignoreRejection(value: PromiseLike<unknown>): void {
  if (tagOf(value) === "Promise") value.then(undefined, () => {});
}

/** Throws a `Misuse` if the value is a Promise or another thenable. */
export function refusePromise(value: unknown, role: string, advice = "Did you forget to await it?"): void {
  if (!isThenable(value)) return;
  ignoreRejection(value);
  throw new Misuse(`${role} is a Promise`, [advice]);
}

/** Throws a `Misuse` of the form "<role>, <value>, is not <wanted>", as in "the signer, 5, is not an account". */
export function refuse(value: unknown, role: string, wanted: string, reasons: readonly string[] = []): never {
  refusePromise(value, role);
  throw new Misuse(`${role}, ${showRefused(value)}, is not ${wanted}`, reasons);
}

/** Like `refuse`, where bytes or a number belong. 32 bytes are ordinary there, so they are not taken for a key. */
export function refuseData(value: unknown, role: string, wanted: string, reasons: readonly string[] = []): never {
  refusePromise(value, role);
  throw new Misuse(`${role}, ${show(value)}, is not ${wanted}`, reasons);
}

/** Calls `read`, and returns undefined if it throws a `Misuse`. Any other error is thrown on. */
export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (thrown) {
    if (isMisuse(thrown)) return undefined;
    throw thrown;
  }
}
