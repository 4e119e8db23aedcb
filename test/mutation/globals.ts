// Jest's globals, for a process that loads the tests once and then runs any of them on demand.
import Module from "node:module";
import { ModernFakeTimers } from "@jest/fake-timers";
import { buildSync } from "esbuild";
import { expect } from "expect";
import { bind } from "jest-each";
import { ModuleMocker } from "jest-mock";

const { setTimeout, clearTimeout } = globalThis;

/** Each has a `title`, its `suites` from the outside in, and a `body`. */
export const tests = [];
const suites = [];

function describe(title, body) {
  suites.push({ title, beforeAll: [], beforeEach: [], afterEach: [], afterAll: [] });
  try {
    body();
  } finally {
    suites.pop();
  }
}

function test(title, body) {
  tests.push({ title: [...suites.map((suite) => suite.title), title].join(" > "), suites: [...suites], body });
}

test.each = bind(test, false);
describe.each = bind(describe, false);
test.skip = Object.assign(() => {}, { each: () => () => {} });
describe.skip = test.skip;

const mocker = new ModuleMocker(globalThis);
const timers = new ModernFakeTimers({ global: globalThis, config: { fakeTimers: {} } });

/** A new copy of a package. Node evaluates an ES module only once, so the package is bundled and evaluated here. */
function freshCopy(name) {
  const { outputFiles } = buildSync({ entryPoints: [name], bundle: true, platform: "node", write: false });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, require);
  return module.exports;
}

function isolateModules(body) {
  const load = Module._load;
  Module._load = (name, ...rest) => (name.startsWith("chai") ? freshCopy(name) : load(name, ...rest));
  try {
    body();
  } finally {
    Module._load = load;
  }
}

/** The methods of `jest` that make mocks, drive timers, or give a test a Chai of its own. */
const jest = new Proxy(
  { isolateModules },
  { get: (own, name) => own[name] ?? (name in timers ? timers[name].bind(timers) : mocker[name].bind(mocker)) },
);

Object.assign(globalThis, { describe, test, it: test, expect, jest });
for (const name of ["beforeAll", "beforeEach", "afterEach", "afterAll"]) {
  globalThis[name] = (hook) => suites.at(-1)[name].push(hook);
}

export class StillWaiting extends Error {}

async function callWithin(milliseconds, work) {
  const result = work();
  if (!result?.then) return;
  let timer = 0;
  const deadline = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new StillWaiting(`still waiting after ${milliseconds} ms`)), milliseconds);
  });
  await Promise.race([result, deadline]).finally(() => clearTimeout(timer));
}

/** Runs a test as if it were alone, so between its `beforeAll` and `afterAll` hooks too. */
export async function runTest({ suites, body }, milliseconds) {
  const hooks = (name) => suites.flatMap((suite) => suite[name]);
  try {
    for (const work of [...hooks("beforeAll"), ...hooks("beforeEach"), body]) await callWithin(milliseconds, work);
  } finally {
    try {
      for (const work of [...hooks("afterAll"), ...hooks("afterEach")].reverse()) await callWithin(milliseconds, work);
    } finally {
      // A test that a mutant cuts short must leave nothing behind for the next one.
      timers.useRealTimers();
      mocker.restoreAllMocks();
    }
  }
}
