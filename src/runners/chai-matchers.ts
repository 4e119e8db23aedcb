// Adds the table of matchers to Chai. The Chai plugin and `eth-matchers/hardhat` both start from here.
import { isProperty, table } from "../matchers";
import type { Settings } from "../matchers/matcher";
import { type Assertion, assertAndChain, toAssertionError } from "./chai-assertion";
import { createJudge } from "./judge";
import { inheritedNotFailure, noteNegation } from "./negation";

/** Set on `chai.Assertion` by `eth-matchers/hardhat`. An imported and a required copy of this package share it. */
export const HAS_HARDHAT_ENTRY: unique symbol = Symbol.for("eth-matchers.hardhat-entry");

/**
 * Makes Chai skip later additions of these names. Hardhat 3 adds its matchers at the first network connection, over any
 * of the same name, which would change a verdict in the middle of a suite. `overwriteMethod` still works.
 */
export function reserveNames(statics: Chai.AssertionStatic, names: readonly string[]): void {
  for (const adder of ["addMethod", "addProperty"] as const) {
    const add = statics[adder];
    statics[adder] = function (this: Chai.AssertionStatic, name: string, body: () => unknown): void {
      if (!names.includes(name)) add.call(this, name, body);
    };
  }
}

/** Adds every matcher of the table to Chai. */
export function addMatchers(chai: Chai.ChaiStatic, utils: Chai.ChaiUtils, settings: Settings): void {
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
          const failure =
            inheritedNotFailure(flags.negate, matcher, name) ?? judge(flags.object, args, Boolean(flags.negate));
          if (failure) throw toAssertionError(chai, flags, failure);
          noteNegation(flags, matcher);
        };
        return assertAndChain(utils, this, isProperty(matcher), assert);
      });
    }
  }
  const sharedWithHardhat = table.filter(({ contested }) => contested).flatMap((entry) => entry.chai);
  reserveNames(chai.Assertion, sharedWithHardhat);
}
