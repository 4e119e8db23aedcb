// The Chai plugin of `eth-matchers/hardhat`: this package's matchers, and Hardhat's transaction matchers on top of them.

import { addMatchers, HAS_HARDHAT_ENTRY } from "../runners/chai-matchers";
import { HARDHAT_DIALECT } from "../runners/hardhat-matchers/calls";
import { replaceHardhatsMatchers } from "../runners/hardhat-matchers/replace";
import { explainComparisons } from "./comparisons/plugin";
import { expectAwait } from "./forgotten-await";
import { nameWithoutPlugin } from "./names";

export const hasChaiPlugin = (chai: Chai.ChaiStatic): boolean => HAS_HARDHAT_ENTRY in chai.Assertion;

export const chaiPlugin: Chai.ChaiPlugin = (chai, utils) => {
  if (hasChaiPlugin(chai)) return;
  Object.assign(chai.Assertion, { [HAS_HARDHAT_ENTRY]: true });
  addMatchers(chai, utils, HARDHAT_DIALECT);
  replaceHardhatsMatchers(chai, utils, expectAwait);
  explainComparisons(chai, utils);
  nameWithoutPlugin(chai);
};
