// Jest's globals on top of Mocha, whose Stryker runner keeps the tests loaded from one mutant to the next.
import { ModernFakeTimers } from "@jest/fake-timers";
import { expect } from "expect";
import { bind } from "jest-each";
import { ModuleMocker } from "jest-mock";
import { forgetCoverageAtLoad, refreshSource } from "./source";

const { describe: mochaDescribe, it: mochaTest, after, beforeEach, afterEach, setTimeout, clearTimeout } = globalThis;
const titles = [];
let tests = 0;

function describe(title, body) {
  titles.push(title);
  mochaDescribe("", body);
  titles.pop();
}

const DEADLINE_MS = 1500;

/** A mutant can leave a test waiting. Stryker's own time-out would cost a new process, which takes many seconds. */
function withinDeadline(result) {
  if (!result?.then) return;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`still waiting after ${DEADLINE_MS} ms`)), DEADLINE_MS);
    Promise.resolve(result)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

/** Stryker picks a mutant's tests with one regular expression of all their titles, so a title is only a number. */
function test(title, body) {
  const place = [...titles, title].join(" > ");
  mochaTest(String(++tests), async () => {
    try {
      await withinDeadline(body());
    } catch (error) {
      // A new error, since Mocha would spend time on a diff of Jest's.
      throw new Error(`${place}: ${error?.message}`);
    }
  });
}

const mocker = new ModuleMocker(globalThis);
const timers = new ModernFakeTimers({ global: globalThis, config: { fakeTimers: {} } });

/** The methods of `jest` that make mocks or drive timers. */
const jest = new Proxy(
  {},
  { get: (_, name) => (name in timers ? timers[name].bind(timers) : mocker[name].bind(mocker)) },
);

after(forgetCoverageAtLoad);
beforeEach(refreshSource);
// A test that a mutant cuts short must leave nothing behind for the next mutant.
afterEach(() => {
  timers.useRealTimers();
  mocker.restoreAllMocks();
});

test.skip = () => {};
test.each = bind(test, false);
describe.each = bind(describe, false);

// Stryker credits what a `before` hook covers to the test that ran last. So these hooks run for each test.
Object.assign(globalThis, { describe, test, it: test, expect, jest, beforeAll: beforeEach, afterAll: afterEach });
