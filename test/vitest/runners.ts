// Stands in for support/runners.ts when Vitest runs the tables of cases against the built package.
import { createEthAssert } from "eth-matchers";
import { createEthMatchers } from "eth-matchers/vitest";
import { expect } from "vitest";
import { assertStyle, chaiStyle, jestStyle } from "../support/runner-styles";

const isOwnError = (error) => error.constructor.name === "JestExtendError";

export function register(options) {
  expect.extend(createEthMatchers(options));
  return ({ chai, jest, isProperty }) => [
    jestStyle("Vitest", expect, jest[0], isOwnError),
    assertStyle(createEthAssert(options), chai[0]),
    ...chai.map((name) => ({
      ...chaiStyle("Vitest, Chai style", expect, name, isProperty, isOwnError),
      // A property stands for the method, and a misuse names that.
      name: isProperty ? jest[0] : name,
    })),
  ];
}
