import type { Options } from "../../types/values";
import { type ExtendMatchers, findVitestExpect, toExtendMatcher } from "./extend";
import { judgesWith } from "./judges";
import { allNames } from "./names";

export function createEthMatchers(options?: Options): ExtendMatchers {
  const judgeFor = judgesWith(options);
  const matchers: ExtendMatchers = {};
  for (const { chai, jest, isProperty } of allNames) {
    for (const name of jest) {
      // If a suite keeps this entry under Vitest, such a method would let `.to.be.properAddress` pass unchecked.
      if (isProperty && chai.includes(name) && findVitestExpect()) continue;
      matchers[name] = toExtendMatcher(judgeFor(name));
    }
  }
  return matchers;
}

export const ethMatchers: ExtendMatchers = createEthMatchers();
