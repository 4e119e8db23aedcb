// Stands in for support/runners.ts. Every runner is the same loop, so one is enough to detect a mutant in a matcher.
import { createEthAssert } from "../../src";
import { createEthMatchers } from "../../src/runners/jest";
import { assertStyle } from "../support/runner-styles";

export function register(options) {
  const ethAssert = createEthAssert(options);
  // Cases nest Jest's asymmetric forms.
  expect.extend(createEthMatchers(options));
  return ({ chai }) => [assertStyle(ethAssert, chai[0])];
}
