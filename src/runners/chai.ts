// `eth-matchers/chai`: the Chai plugin.
import type { Options } from "../../types/values";
import { addMatchers, HAS_HARDHAT_ENTRY } from "./chai-matchers";
import { guardHardhatsMatchers } from "./hardhat-matchers/guard";
import { readSettings } from "./settings";

export function createEthMatchers(options?: Options): Chai.ChaiPlugin {
  const settings = readSettings(options);
  return (chai, utils) => {
    // `eth-matchers/hardhat` has added the matchers already, and its dialect must hold.
    if (HAS_HARDHAT_ENTRY in chai.Assertion) return;
    addMatchers(chai, utils, settings);
    guardHardhatsMatchers(chai, utils);
  };
}

export const ethMatchers: Chai.ChaiPlugin = createEthMatchers();
