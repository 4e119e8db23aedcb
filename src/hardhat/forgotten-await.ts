// Fails the run for an assertion that nobody awaits. Awaiting one, returning it and passing it to `Promise.all` all
// call its `then`. A later test may await a stored one, so the report comes when the tests have ended.
import { isMainThread } from "node:worker_threads";
import { type CallSite, framesOf } from "../runners/chai-assertion";
import { isValueKept, placesOf } from "./kept-value";

interface Unawaited {
  readonly matcher: string;
  readonly site: CallSite;
  hasFailed?: boolean;
}

type AddHook = (title: string, hook: () => void) => void;

const isWorker = process.send !== undefined || !isMainThread;
const unawaited = new Set<Unawaited>();
/** The function with which a hook that has not run yet was added. In a parallel run, each file has a new one. */
let hookedWith: AddHook | undefined;
let isWatchingExit = false;

function describe({ matcher, site }: Unawaited): string {
  const [place] = placesOf(site);
  return `  ${matcher}, at ${place ? `${place.file}:${place.line}` : "an unknown place"}`;
}

/** Takes the forgotten assertions off the list, and gives the error that reports them. */
function takeReport(): Error | undefined {
  // A stored assertion that holds is no fault: the test that awaits it may have been skipped, filtered out or retried.
  const forgotten = [...unawaited].filter(({ hasFailed, site }) => hasFailed || !isValueKept(site));
  if (forgotten.length === 0) return undefined;
  for (const assertion of forgotten) unawaited.delete(assertion);
  const places = new Set(forgotten.map(describe));
  const heading =
    places.size === 1
      ? "An assertion was never awaited, so it checked nothing. Put await before it:"
      : `${places.size} assertions were never awaited, so they checked nothing. Put await before each:`;
  const error = new Error([heading, ...places].join("\n"));
  error.stack = [`Error: ${error.message}`, ...framesOf(forgotten[0].site).slice(0, 1)].join("\n");
  return error;
}

function throwReport(): void {
  const error = takeReport();
  if (error) throw error;
}

/** Puts the report among Mocha's failures. While tests run, Mocha's globals add a hook to the end of the run. */
function addMochaHook(): void {
  const { after, suiteTeardown } = globalThis as { after?: AddHook; suiteTeardown?: AddHook };
  const addHook = after ?? suiteTeardown;
  if (typeof addHook !== "function" || addHook === hookedWith) return;
  hookedWith = addHook;
  addHook("every assertion is awaited", () => {
    hookedWith = undefined;
    throwReport();
  });
}

/** For node:test, a script, or an assertion that no hook of Mocha's came after. */
function failProcess(): void {
  const error = takeReport();
  if (!error) return;
  console.error(error.message);
  process.exitCode ||= 1;
}

function watchExit(): void {
  if (isWatchingExit) return;
  isWatchingExit = true;
  process.on("exit", failProcess);
  // Mocha's command line sets the exit code in an `exit` listener of its own, so ours must come after it.
  process.on("beforeExit", () => process.off("exit", failProcess).on("exit", failProcess));
}

/** Notes a new assertion. Gives the function to call when it is awaited. */
export function expectAwait(matcher: string, site: CallSite, verdict: Promise<unknown>): () => void {
  const assertion: Unawaited = { matcher, site };
  unawaited.add(assertion);
  const settle = (hasFailed: boolean) => (): void => {
    assertion.hasFailed = hasFailed;
    // Nobody reads a worker's exit code. With no hook to fail, the report becomes an uncaught exception.
    if (isWorker && !hookedWith && unawaited.has(assertion)) queueMicrotask(throwReport);
  };
  verdict.then(settle(false), settle(true));
  addMochaHook();
  watchExit();
  return () => unawaited.delete(assertion);
}
