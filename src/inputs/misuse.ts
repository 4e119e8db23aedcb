import { isThenable, tagOf } from "../core/objects";
import type { Show } from "../report/show";

/** Thrown by the readers in this folder when a value cannot be judged. It fails with and without `.not`. */
export class Misuse extends Error {
  constructor(
    problem: string,
    readonly reasons: readonly string[] = [],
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

export function refusePromise(value: unknown, role: string, advice = "Did you forget to await it?"): void {
  if (!isThenable(value)) return;
  // Left unhandled, its rejection would end the process, or bury this message under its own.
  if (tagOf(value) === "Promise") value.then(undefined, () => {});
  throw new Misuse(`${role} is a Promise`, [advice]);
}

/** Refuses `value`, which plays `role` ("the subject", "the salt"), because it is not what is `wanted`. */
export function refuse(value: unknown, role: string, wanted: string, reasons: readonly string[], show: Show): never {
  refusePromise(value, role);
  throw new Misuse(`${role}, ${show(value)}, is not ${wanted}`, reasons);
}

/** Reads a value in a way that it may not suit, as a diagnosis does. */
export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (thrown) {
    if (isMisuse(thrown)) return undefined;
    throw thrown;
  }
}
