import type { Options } from "../../types/values";
import { isProperty, table } from "../matchers";
import { type ExtendMatchers, findVitestExpect, toExtendMatcher } from "./extend";
import { createJudge } from "./judge";
import { readSettings } from "./settings";

export function createEthMatchers(options?: Options): ExtendMatchers {
  const settings = readSettings(options);
  const matchers: ExtendMatchers = {};
  for (const { chai, jest, matcher } of table) {
    for (const name of jest) {
      // If a suite keeps this entry under Vitest, such a method would let `.to.be.properAddress` pass unchecked.
      if (isProperty(matcher) && chai.includes(name) && findVitestExpect()) continue;
      matchers[name] = toExtendMatcher(createJudge(matcher, name, settings));
    }
  }
  return matchers;
}

export const ethMatchers: ExtendMatchers = createEthMatchers();
