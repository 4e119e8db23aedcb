// The Chai plugin of `eth-matchers/hardhat`: this package's matchers, and Hardhat's transaction matchers on top of them.

import { assertEventually } from "../runners/chai-assertion";
import { addMatchers, HAS_HARDHAT_ENTRY, reserveNames } from "../runners/chai-matchers";
import { HARDHAT_DIALECT, HARDHAT_NAMES, isPropertyName } from "../runners/hardhat-names/calls";
import { assertLater, type ChainedAssertion } from "./assertion";

export const hasHardhatPlugin = (chai: Chai.ChaiStatic): boolean => HAS_HARDHAT_ENTRY in chai.Assertion;

export const hardhatPlugin: Chai.ChaiPlugin = (chai, utils) => {
  if (hasHardhatPlugin(chai)) return;
  Object.assign(chai.Assertion, { [HAS_HARDHAT_ENTRY]: true });
  addMatchers(chai, utils, HARDHAT_DIALECT);

  for (const name of HARDHAT_NAMES) {
    const add = isPropertyName(name) ? utils.addProperty : utils.addMethod;
    add(chai.Assertion.prototype, name, function (this: ChainedAssertion, ...args: unknown[]): unknown {
      const assert = (): void => assertLater(chai, this, name, args);
      if (this.__flags.eventually) assertEventually(this, assert);
      else assert();
      // Chai hands a getter the bare assertion, without the proxy that catches a misspelt next link.
      return isPropertyName(name) ? utils.proxify(this, undefined as never) : this;
    });
  }
  reserveNames(chai.Assertion, HARDHAT_NAMES);
};
