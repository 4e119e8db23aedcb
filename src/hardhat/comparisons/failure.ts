// Adds the explanation to the error that a comparison threw. The error stays the same object, and keeps its own text.
import { toInteger } from "../../clients/values";
import { isObject, type Members } from "../../core/objects";
import { isInsidePredicate } from "../../inputs/nesting";
import { composeMessage, MAX_MESSAGE, MOCHA_STYLE } from "../../report/message";
import type { Assertion } from "../../runners/chai-assertion";
import { findVitestExpect } from "../../runners/extend";
import { type AreEqual, type ComparisonFlags, type Kind, operandCount } from "./comparison";
import { hasEthereumData } from "./ethereum-data";
import { explain } from "./explain";
import { isPromise } from "./unawaited";

/** The explanation gets this much room even if Chai's own text has used up the limit. */
const MIN_ROOM = 1000;
/** For a line break, and the mark of the lines that were left out. */
const CUT_MARK_ROOM = 8;

/** One error can pass several wrappers: Chai's `deep.equal` calls `eql`, and a rejection runs through a whole chain. */
const seen = new WeakSet<object>();

/** Asks the method that is installed now, whichever plugin wrote it. In a list, two values take its deep rules. */
function deepEqualityOf(chai: Chai.ChaiStatic, method: "equal" | "eql"): AreEqual {
  return (received, expected) => {
    const answers: unknown[] = [];
    const probe = new chai.Assertion([received]);
    chai.util.flag(probe, "deep", true);
    // Taking the answer from `assert` saves the cost of an error.
    Object.assign(probe, { assert: (holds: unknown) => void answers.push(holds) });
    probe[method]([expected]);
    return answers.every(Boolean);
  };
}

function linesFor(
  chai: Chai.ChaiStatic,
  error: Members,
  kind: Kind,
  flags: ComparisonFlags,
  operands: unknown[],
): string[] {
  const isAssertStyle = Object.values(chai.assert).includes(flags.ssfi);
  const eql = flags.eql ?? (chai.util as unknown as { eql: AreEqual }).eql;
  const installed = deepEqualityOf(chai, kind === "equal" && !isAssertStyle ? "equal" : "eql");
  function areDeeplyEqual(received: unknown, expected: unknown): boolean {
    if (eql(received, expected)) return true;
    // Hardhat's method is slow, and a long list of different integers does not need it.
    const [left, right] = [toInteger(received), toInteger(expected)];
    if (left !== undefined && right !== undefined && left !== right) return false;
    return (kind === "equal" || kind === "eql") && installed(received, expected);
  }
  return explain({
    kind,
    subject: flags.object,
    operands,
    isVerdict: error.name === "AssertionError",
    flags,
    areDeeplyEqual,
    isAssertStyle,
    readPath: chai.util.getPathInfo,
  });
}

/** `mocha --parallel` sends an error's enumerable members as JSON, and dies on a `bigint`. */
function hideSides(error: Members, isHidden: (side: unknown) => boolean): void {
  for (const key of ["actual", "expected"]) {
    if (Object.hasOwn(error, key) && isHidden(error[key])) Object.defineProperty(error, key, { enumerable: false });
  }
}

function append(error: Members, lines: readonly string[]): void {
  const { message, stack } = error as { message: string; stack?: string };
  const room = Math.max(MIN_ROOM, MAX_MESSAGE - message.length - CUT_MARK_ROOM);
  const explained = `${message}\n${composeMessage(lines, findVitestExpect() ? undefined : MOCHA_STYLE, room)}`;
  error.message = explained;
  // Mocha finds the frames by looking for the message in the stack. A `HardhatError` has only a getter for its stack.
  const value = stack?.replace(message, () => explained);
  Object.defineProperty(error, "stack", { value, writable: true, configurable: true });
  // The explanation takes the place of the diff that Mocha would draw.
  error.showDiff = false;
  hideSides(error, () => true);
}

/** Never throws. */
export function explainFailure(
  chai: Chai.ChaiStatic,
  error: unknown,
  kind: Kind,
  flags: ComparisonFlags,
  args: readonly unknown[],
): void {
  // The matcher around a predicate shows the value itself, in its own diff.
  if (!isObject(error) || seen.has(error) || isInsidePredicate()) return;
  seen.add(error);
  try {
    const operands = args.slice(0, operandCount(kind));
    const values = [flags.object, ...operands];
    if (typeof error.message !== "string" || values.some(isPromise) || !hasEthereumData(values)) return;
    hideSides(error, (side) => typeof side !== "string");
    const lines = linesFor(chai, error, kind, flags, operands);
    if (lines.length > 0) append(error, lines);
  } catch {
    // An explanation reads more of a value than Chai did. If that throws, the failure stays as it was.
  }
}

/** Lets `handle` see a rejection first. No Promise is made until the test awaits, so none is unhandled or handled anew. */
function onRejection(assertion: Assertion, handle: (error: unknown) => void): void {
  const then = assertion.then?.bind(assertion);
  if (!then) return;
  const rethrow = (error: unknown): never => {
    handle(error);
    throw error;
  };
  // biome-ignore lint/suspicious/noThenProperty: the assertion is meant to be awaited
  assertion.then = (onPass, onFail) => then(undefined, rethrow).then(onPass, onFail);
}

/** After `.eventually`, chai-as-promised's `compare` only adds a step to the Promise behind the assertion's `then`. */
export function explainFailureEventually(
  chai: Chai.ChaiStatic,
  kind: Kind,
  assertion: Assertion<ComparisonFlags>,
  args: readonly unknown[],
  compare: () => unknown,
): unknown {
  const flags = assertion.__flags;
  // An earlier link's failure is not this comparison's. Nor is the subject's rejection, which leaves `eventually` set.
  onRejection(assertion, (error) => isObject(error) && seen.add(error));
  const result = compare();
  onRejection(assertion, (error) => flags.eventually || explainFailure(chai, error, kind, flags, args));
  return result;
}
