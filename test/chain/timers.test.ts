import nodeTimers from "node:timers";
import { Backoff, realTimer, sleep, within } from "../../src/core/timers";

describe.each(["setTimeout", "clearTimeout"])("the real %s", (name) => {
  const [original, fake] = [() => "original", () => "fake"];

  test("is that of node:timers, which Jest does not fake", () => {
    const getBuiltinModule = (id) => (id === "node:timers" ? nodeTimers : undefined);
    expect(realTimer({ [name]: fake, process: { getBuiltinModule } }, name)).toBe(nodeTimers[name]);
  });

  test.each([
    ["a browser", undefined],
    ["an older Node", {}],
  ])("is the global one in %s", (_runtime, process) => {
    expect(realTimer({ [name]: original, process }, name)).toBe(original);
  });

  test("is found behind a fake of Sinon's, which Jest and Vitest both use", () => {
    const real = globalThis[name];
    jest.useFakeTimers();
    const faked = globalThis[name];
    const found = realTimer({ [name]: faked }, name);
    jest.useRealTimers();
    expect(faked).not.toBe(real);
    expect(found).toBe(real);
  });
});

test.each([
  ["resolves", () => Promise.resolve("done")],
  ["rejects", () => Promise.reject("done")],
])("work that %s in time leaves no timer to keep the process alive", async (_how, work) => {
  const onTimeout = jest.fn();
  expect(await within(1, work(), onTimeout).catch((thrown) => thrown)).toBe("done");
  await sleep(5);
  expect(onTimeout).not.toHaveBeenCalled();
});

test("pauses double up to a quarter of a second", async () => {
  const backoff = new Backoff();
  const sums = [];
  while (sums.length < 7) await backoff.pause().then(() => sums.push(backoff.waited));
  expect(sums).toEqual([4, 12, 28, 60, 124, 252, 502]);
});
