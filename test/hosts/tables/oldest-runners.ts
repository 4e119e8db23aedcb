// Stands in for support/runners.ts: Vitest's styles, and the host's own Chai.
import chai from "chai";
import { createEthMatchers } from "eth-matchers/chai";
import { chaiStyle } from "../../support/runner-styles";
import { register as registerWithVitest } from "../../vitest/runners";

const isOwnError = (error) => error instanceof chai.AssertionError;

export function register(options) {
  chai.use(createEthMatchers(options));
  const vitestStyles = registerWithVitest(options);
  return (names) => [
    ...vitestStyles(names),
    ...names.chai.map((name) => chaiStyle(`Chai ${chai.version}`, chai.expect, name, names.isProperty, isOwnError)),
  ];
}
