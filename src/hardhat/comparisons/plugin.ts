// Wraps Chai's comparisons: a Promise that nobody awaited is refused, and a failure gets an explanation.
// The verdict always comes from the wrapped function, which is Chai's own or a plugin's.
import { isObject } from "../../core/objects";
import type { Assertion } from "../../runners/chai-assertion";
import { ALIASES, type ComparisonFlags, type Kind } from "./comparison";
import { explainFailure, explainFailureEventually } from "./failure";
import { isPromise, unawaitedError } from "./unawaited";

type Compared = Assertion<ComparisonFlags>;
type Method = (this: Compared, ...args: unknown[]) => unknown;

interface Prototype extends Record<string, unknown> {
  assert: Method;
  /** The methods that are also links of a chain, as `include` is in `.to.include.members(…)`. */
  __methods: Record<string, { method: Method } | undefined>;
}

/** The properties that judge their subject alone. Each passes on a Promise, with or without `.not`. */
const PROPERTIES = ["ok", "exist", "exists", "true", "false", "null", "undefined", "empty"];

/** Without this, a failure's stack would start in `wrapper` and not in the test. */
function startStackAfter(wrapper: (...args: never[]) => unknown, error: unknown, chai: Chai.ChaiStatic): void {
  if (isObject(error) && error instanceof chai.AssertionError && !chai.config.includeStack) {
    Error.captureStackTrace(error, wrapper);
  }
}

/** A Proxy keeps Chai's checks for a misspelt chain, and costs far less than `overwriteMethod` does. */
function wrapComparison(chai: Chai.ChaiStatic, kind: Kind, name: string, inner: Method, isOutermost: boolean): Method {
  function apply(method: Method, assertion: Compared, args: unknown[]): unknown {
    const flags = assertion.__flags;
    if (flags.eventually) {
      return explainFailureEventually(chai, kind, assertion, args, () => Reflect.apply(method, assertion, args));
    }
    const startsStack = isOutermost && !flags.lockSsfi;
    const misuse = unawaitedError(chai, name, flags, kind, args);
    try {
      if (misuse) throw misuse;
      return Reflect.apply(method, assertion, args);
    } catch (error) {
      if (startsStack) startStackAfter(apply, error, chai);
      if (!misuse) explainFailure(chai, error, kind, flags, args);
      throw error;
    }
  }
  return new Proxy(inner, { apply });
}

/**
 * Hardhat's `equal` judges integers and addresses without calling the `equal` that it replaces, and Hardhat 3 adds it
 * at the first connection. So a wrapper is taken off when a plugin overwrites its method, and then put on top again.
 */
function wrapComparisons(chai: Chai.ChaiStatic, prototype: Prototype): void {
  const wrappers = new Map<string, { kind: Kind; inner: Method; outer: Method }>();
  function wrap(kind: Kind, name: string): void {
    const inner = prototype[name] as Method;
    const outer = wrapComparison(chai, kind, name, inner, true);
    prototype[name] = outer;
    wrappers.set(name, { kind, inner, outer });
  }

  for (const kind of Object.keys(ALIASES) as Kind[]) {
    for (const name of ALIASES[kind]) {
      const chainable = prototype.__methods[name];
      if (chainable) chainable.method = wrapComparison(chai, kind, name, chainable.method, false);
      else if (name in prototype) wrap(kind, name);
    }
  }

  const { overwriteMethod } = chai.Assertion;
  chai.Assertion.overwriteMethod = function (name, overwrite) {
    const wrapper = wrappers.get(name);
    if (wrapper && prototype[name] === wrapper.outer) prototype[name] = wrapper.inner;
    overwriteMethod.call(this, name, overwrite);
    if (wrapper) wrap(wrapper.kind, name);
  };
}

function wrapProperty(chai: Chai.ChaiStatic, prototype: Prototype, name: string): void {
  const inner = Object.getOwnPropertyDescriptor(prototype, name)?.get;
  if (!inner) return;
  Object.defineProperty(prototype, name, {
    get: function get(this: Compared): unknown {
      const flags = this.__flags;
      // Chai's proxy, where it is on, is the outermost function and starts the stack itself.
      const startsStack = !chai.config.useProxy && !flags.lockSsfi;
      const misuse = unawaitedError(chai, name, flags);
      try {
        if (misuse) throw misuse;
        return inner.call(this);
      } catch (error) {
        if (startsStack) startStackAfter(get, error, chai);
        throw error;
      }
    },
  });
}

/**
 * `assert(value)`, `assert.equal` and `assert.notEqual` use no comparison of an assertion. They hand their result
 * straight to its `assert` method, and `ssfi` tells which of them is calling.
 */
function wrapAssertStyle(chai: Chai.ChaiStatic, prototype: Prototype): void {
  const inner = prototype.assert;
  const callerOf = ({ ssfi }: { ssfi?: unknown }): string | undefined =>
    ssfi === chai.assert ? "assert" : (["equal", "notEqual"] as const).find((name) => ssfi === chai.assert[name]);

  // Every assertion ends here, and reading its flags through Chai's proxy is slow. So a plain pass reads none.
  prototype.assert = function (...args) {
    const { 0: holds, 1: message, 3: expected, 4: received } = args;
    if (isPromise(holds) || isPromise(expected) || isPromise(received)) {
      const flags = this.__flags;
      const name = callerOf(flags);
      const compared = name === "assert" ? { ...flags, object: holds, message } : flags;
      const misuse = name && unawaitedError(chai, name, compared, "equal", [expected]);
      if (misuse) throw misuse;
    }
    try {
      return inner.apply(this, args);
    } catch (error) {
      const name = callerOf(this.__flags);
      if (name && name !== "assert") {
        explainFailure(chai, error, "equal", { ...this.__flags, negate: name === "notEqual" }, [expected]);
      }
      throw error;
    }
  };
}

export const explainComparisons: Chai.ChaiPlugin = (chai) => {
  const prototype = chai.Assertion.prototype as unknown as Prototype;
  wrapComparisons(chai, prototype);
  for (const name of PROPERTIES) wrapProperty(chai, prototype, name);
  wrapAssertStyle(chai, prototype);
};
