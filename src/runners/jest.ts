import type { Options } from "../../types/values";
import { isProperty, table } from "../matchers";
import { type ExtendMatchers, findVitestExpect, toExtendMatcher } from "./extend";
import { readSettings } from "./settings";

export function createEthMatchers(options?: Options): ExtendMatchers {
  const settings = readSettings(options);
  const matchers: ExtendMatchers = {};
  for (const { chai, jest, matcher } of table) {
    for (const name of jest) {
      // A suite may use this entry under Vitest. There, a method named `properAddress` would let the Chai-style
      // `.to.be.properAddress` pass, because nothing would call it.
      if (isProperty(matcher) && chai.includes(name) && findVitestExpect()) continue;
      matchers[name] = toExtendMatcher(matcher, name, settings);
    }
  }
  return matchers;
}

export const ethMatchers: ExtendMatchers = createEthMatchers();
