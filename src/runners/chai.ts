import type { Options } from "../../types/values";
import { isThenable } from "../core/objects";
import { isProperty, table } from "../matchers";
import { MOCHA_STYLE, withCustomMessage } from "../report/message";
import { findVitestExpect } from "./extend";
import { createJudge, type Failure } from "./judge";
import { inheritedNotFailure, type NegationFlags, noteNegation } from "./negation";
import { readSettings } from "./settings";

interface Flags extends NegationFlags {
  object: unknown;
  message?: unknown;
  /** The function at which Chai starts stack traces. */
  ssfi?: () => void;
  /** Set by chai-as-promised. */
  eventually?: boolean;
  /** Set by Vitest's `expect.poll`, which repeats only methods. */
  poll?: boolean;
}

interface Assertion {
  __flags: Flags;
  then?: PromiseLike<unknown>["then"];
}

type ErrorClass = new (message: string, properties: object, stackStart: unknown) => Error;

/** After an `await`, Chai's starting function has left the stack, and the user's line is the first async frame. */
function startAtAwait(error: Error): void {
  const frames = (new Error().stack ?? "").split("\n").filter((line) => line.includes(" at async "));
  error.stack = [`${error.name}: ${error.message}`, ...frames].join("\n");
}

function assertNow(chai: Chai.ChaiStatic, flags: Flags, failure: Failure | undefined): void {
  if (!failure) return;
  // Not `this.assert`: it expands `#{this}` in the user's text, and puts the subject, maybe a key, on the error.
  const message = withCustomMessage(flags.message, failure(findVitestExpect() ? undefined : MOCHA_STYLE));
  const stackStart = chai.config.includeStack ? undefined : flags.ssfi;
  const error = new (chai.AssertionError as ErrorClass)(message, { showDiff: false }, stackStart);
  if (error.stack?.endsWith(message)) startAtAwait(error);
  throw error;
}

/** chai-as-promised wraps only the matchers that it finds when it loads, and Hardhat 2 loads it first. */
function assertEventually(assertion: Assertion, assert: () => void): void {
  const flags = assertion.__flags;
  const settled = Promise.resolve(isThenable(assertion) ? new Promise(assertion.then) : flags.object).then((value) => {
    flags.object = value;
    assert();
    return value;
  });
  // biome-ignore lint/suspicious/noThenProperty: this is how chai-as-promised makes an assertion awaitable
  assertion.then = settled.then.bind(settled);
}

/**
 * Hardhat 3 adds its matchers at the first network connection, over any of the same name. Skipping those
 * additions keeps a verdict the same all through a suite. Overwriting, which wraps a matcher, still works.
 */
function keepContestedNames(statics: Chai.AssertionStatic): void {
  const contested = table.flatMap(({ chai, contested }) => (contested ? chai : []));
  for (const adder of ["addMethod", "addProperty"] as const) {
    const add = statics[adder];
    statics[adder] = function (this: Chai.AssertionStatic, name: string, body: () => unknown): void {
      if (!contested.includes(name)) add.call(this, name, body);
    };
  }
}

export function createEthMatchers(options?: Options): Chai.ChaiPlugin {
  const settings = readSettings(options);
  return (chai, utils) => {
    for (const { chai: names, matcher } of table) {
      for (const name of names) {
        const judge = createJudge(matcher, name, settings);
        const add = isProperty(matcher) ? utils.addProperty : utils.addMethod;
        add(chai.Assertion.prototype, name, function (this: Assertion, ...args: unknown[]): unknown {
          const flags = this.__flags;
          if (flags.poll && isProperty(matcher)) {
            throw new chai.AssertionError(
              `Cannot check ${name}: expect.poll() needs the matchers of eth-matchers/vitest`,
            );
          }
          const assert = (): void => {
            const misuse = inheritedNotFailure(flags.negate, matcher, name);
            assertNow(chai, flags, misuse ?? judge(flags.object, args, Boolean(flags.negate)));
            noteNegation(flags, matcher);
          };
          if (flags.eventually) assertEventually(this, assert);
          else assert();
          // A getter is handed the bare assertion, without the proxy that catches a misspelt next link.
          return isProperty(matcher) ? utils.proxify(this, undefined as never) : this;
        });
      }
    }
    keepContestedNames(chai.Assertion);
  };
}

export const ethMatchers: Chai.ChaiPlugin = createEthMatchers();
