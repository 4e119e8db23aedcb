// Stands in for support/runners.ts in Bun.
import { expect } from "bun:test";
import { createEthAssert } from "eth-matchers";
import { createEthMatchers } from "eth-matchers/bun";
import { assertStyle, jestStyle } from "../../support/runner-styles";

const isOwnError = (error) => error.name === "Error";

export function register(options) {
  expect.extend(createEthMatchers(options));
  return ({ chai, jest }) => [
    ...jest.map((name) => jestStyle("Bun", expect, name, isOwnError)),
    assertStyle(createEthAssert(options), chai[0]),
  ];
}
