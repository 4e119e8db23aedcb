// The Chai plugin of `eth-matchers/hardhat`: this package's matchers, and Hardhat's transaction matchers on top of them.

import { assertAndChain } from "../runners/chai-assertion";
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
      return assertAndChain(utils, this, isPropertyName(name), () => assertLater(chai, this, name, args));
    });
  }
  reserveNames(chai.Assertion, HARDHAT_NAMES);
};
