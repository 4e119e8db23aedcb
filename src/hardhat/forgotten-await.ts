// Finds the assertions that nobody awaits. Awaiting one, returning it and passing it to `Promise.all` all call its `then`.
// A test may store an assertion for a later test or hook to await. So the report comes when the tests have ended.
import { type CallSite, framesOf } from "../runners/chai-assertion";

/** A test or a hook of Mocha. */
interface Runnable {
  readonly state?: string;
  readonly parent?: { readonly root: boolean };
  emit(event: "error", error: Error): void;
}

type AddHook = (title: string, hook: (this: { test: Runnable; currentTest?: Runnable }) => void) => void;

/** Mocha's globals, under their names in the BDD interface and in the TDD one. */
type MochaGlobals = Partial<
  Record<"beforeEach" | "afterEach" | "after" | "setup" | "teardown" | "suiteTeardown", AddHook>
>;

interface Unawaited {
  readonly matcher: string;
  readonly site: CallSite;
  /** The test that made it. "none" is for one that a `before` or `after` hook made. */
  test?: Runnable | "none";
}

const HOOK_TITLE = "every assertion is awaited";

const unawaited = new Set<Unawaited>();
/** The `after` that the hooks were added with. In a parallel run, each file has a new one. */
let hookedWith: AddHook | undefined;
let isWatchingExit = false;

/** "    at Context.<anonymous> (test/a.js:7:5)" gives "test/a.js:7". */
function placeOf(site: CallSite): string {
  const frame =
    framesOf(site)[0]
      ?.trim()
      .replace(/^at (async )?/, "") ?? "an unknown place";
  const place = /\((.*)\)$/.exec(frame)?.[1] ?? frame;
  return place.replace(/(?<=:\d+):\d+$/, "");
}

/** Takes the assertions off the list, and gives the error that reports them. */
function report(assertions: readonly Unawaited[]): Error {
  for (const assertion of assertions) unawaited.delete(assertion);
  const places = new Set(assertions.map(({ matcher, site }) => `  ${matcher}, at ${placeOf(site)}`));
  const heading =
    places.size === 1
      ? "An assertion was never awaited, so it checked nothing. Put await before its expect:"
      : `${places.size} assertions were never awaited, so they checked nothing. Put await before each expect:`;
  const error = new Error([heading, ...places].join("\n"));
  error.stack = [`Error: ${error.message}`, ...framesOf(assertions[0].site).slice(0, 1)].join("\n");
  return error;
}

/** Records `test` as the maker of every assertion that has none yet. */
function assignNewTo(test: Runnable | "none" | undefined): void {
  for (const assertion of unawaited) {
    assertion.test ??= test;
    // A test that failed, or was skipped or retried, may have stopped before it reached the `await`.
    if (assertion.test === test && test !== "none" && test?.state !== "passed") unawaited.delete(assertion);
  }
}

/** Mocha fails a test that emits an error, also after the test has passed. */
function failTests(): void {
  for (const test of new Set([...unawaited].map((assertion) => assertion.test))) {
    if (typeof test !== "object") continue;
    test.emit("error", report([...unawaited].filter((assertion) => assertion.test === test)));
  }
  if (unawaited.size > 0) throw report([...unawaited]);
}

/** While tests run, Mocha's globals add hooks to the root suite. */
function addMochaHooks(): void {
  const globals = globalThis as MochaGlobals;
  const after = globals.after ?? globals.suiteTeardown;
  if (typeof after !== "function" || after === hookedWith) return;
  hookedWith = after;

  (globals.beforeEach ?? globals.setup)?.(HOOK_TITLE, () => assignNewTo("none"));
  (globals.afterEach ?? globals.teardown)?.(HOOK_TITLE, function () {
    assignNewTo(this.currentTest);
  });
  after(HOOK_TITLE, function () {
    hookedWith = undefined;
    if (this.test.parent?.root) failTests();
    // The first assertion was made in the body of a `describe`, so the hooks went to that suite.
    else addMochaHooks();
  });
}

/** For a script, another runner, or an assertion that is made after Mocha's last hook. */
function failProcess(): void {
  if (unawaited.size === 0) return;
  console.error(report([...unawaited]).message);
  process.exitCode ||= 1;
}

/** Notes a new assertion. Gives the function to call when it is awaited. */
export function expectAwait(matcher: string, site: CallSite): () => void {
  const assertion: Unawaited = { matcher, site };
  unawaited.add(assertion);
  addMochaHooks();
  if (!isWatchingExit) process.on("exit", failProcess);
  isWatchingExit = true;
  return () => unawaited.delete(assertion);
}
