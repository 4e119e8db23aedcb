// Real time, also in a test that has faked the timers.

interface Timers {
  setTimeout(run: () => void, delay: number): unknown;
  clearTimeout(timer: unknown): void;
}

interface Host extends Timers {
  process?: { getBuiltinModule?(name: string): Timers };
}

const host = globalThis as unknown as Host;

/** Taken at load, and from Node's module, which Jest does not fake. The fakes of the other runners keep the original. */
function original<Name extends keyof Timers>(name: Name): Timers[Name] {
  const timer = (host.process?.getBuiltinModule?.("node:timers") ?? host)[name];
  return (timer as { clock?: Record<string, Timers[Name]> }).clock?.[`_${name}`] ?? timer;
}

const [start, stop] = [original("setTimeout"), original("clearTimeout")];

export const sleep = (delay: number): Promise<void> => new Promise((resolve) => start(resolve, delay));

/** Gives the result of `work`, or rejects with what `late` gives once `timeout` ms have passed. */
export function within<Value>(timeout: number, work: PromiseLike<Value>, late: () => Error): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = start(() => reject(late()), timeout);
    work.then(resolve, reject).then(() => stop(timer));
  });
}
