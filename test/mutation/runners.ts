// Stands in for support/runners.ts. Every runner is the same loop, so one is enough to detect a mutant in a matcher.
import { createEthAssert } from "../../src";
import { createEthMatchers } from "../../src/runners/jest";
import { assertStyle } from "../support/runner-styles";

export function register(options) {
  const ethAssert = createEthAssert(options);
  // Cases nest Jest's asymmetric forms.
  const jestMatchers = createEthMatchers(options);
  expect.extend(jestMatchers);
  return ({ chai, jest }) => {
    // The real file calls each name, and so fails on one that is missing.
    const missing = [...chai.filter((name) => !ethAssert[name]), ...jest.filter((name) => !jestMatchers[name])];
    if (missing.length > 0) throw new Error(`No matcher is named ${missing[0]}.`);
    return [assertStyle(ethAssert, chai[0])];
  };
}
