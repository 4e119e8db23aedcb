// Timers that run on real time, even in a test that has faked them.

interface Timers {
  setTimeout(run: () => void, delay: number): unknown;
  clearTimeout(timer: unknown): void;
}

/** A browser has no `process`, and Node before 20.16 has no `getBuiltinModule`. */
interface Globals extends Timers {
  process?: { getBuiltinModule?(name: string): Timers };
}

/**
 * Jest fakes the global timers but not those of `node:timers`, so that module is preferred.
 * Vitest and Sinon fake both, and keep each original on the fake, as in `setTimeout.clock._setTimeout`.
 */
export function realTimer<Name extends keyof Timers>(globals: Globals, name: Name): Timers[Name] {
  const timer = (globals.process?.getBuiltinModule?.("node:timers") ?? globals)[name];
  return (timer as { clock?: Record<string, Timers[Name]> }).clock?.[`_${name}`] ?? timer;
}

const startTimer = realTimer(globalThis as unknown as Globals, "setTimeout");
const stopTimer = realTimer(globalThis as unknown as Globals, "clearTimeout");

/** In ms. */
const FIRST_PAUSE = 4;
const LONGEST_PAUSE = 250;

export const sleep = (delay: number): Promise<void> => new Promise((resolve) => startTimer(resolve, delay));

/** Gives the result of `work`, or rejects with the error from `onTimeout` once `timeout` ms have passed. */
export function within<Value>(timeout: number, work: PromiseLike<Value>, onTimeout: () => Error): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = startTimer(() => reject(onTimeout()), timeout);
    work.then(resolve, reject).then(() => stopTimer(timer));
  });
}

/** The pauses between repeated requests. Each is twice as long as the last, up to a quarter of a second. */
export class Backoff {
  /** The sum of the pauses so far, in ms. A test may have faked the clock, so the clock is not read. */
  waited = 0;
  private next = FIRST_PAUSE;

  async pause(): Promise<void> {
    await sleep(this.next);
    this.waited += this.next;
    this.next = Math.min(2 * this.next, LONGEST_PAUSE);
  }
}
