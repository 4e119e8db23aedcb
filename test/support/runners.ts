import * as chai6 from "chai";
import * as chai4 from "chai4";
import { createEthAssert } from "../../src";
import * as chaiEntry from "../../src/runners/chai";
import * as jestEntry from "../../src/runners/jest";
import { assertStyle, chaiStyle, jestStyle } from "./runner-styles";

/** Registers the matchers everywhere, and gives a function that lists the ways to call one of them. */
export function register(options) {
  const ethAssert = createEthAssert(options);
  const chais = { "Chai 4": chai4, "Chai 6": chai6 };
  for (const chai of Object.values(chais)) chai.use(chaiEntry.createEthMatchers(options));
  expect.extend(jestEntry.createEthMatchers(options));

  return ({ chai: chaiNames, jest: jestNames, isProperty }) => [
    ...chaiNames.flatMap((name) => [
      assertStyle(ethAssert, name),
      ...Object.entries(chais).map(([label, chai]) =>
        chaiStyle(label, chai.expect, name, isProperty, (error) => error instanceof chai.AssertionError),
      ),
    ]),
    ...jestNames.map((name) => jestStyle("Jest", expect, name, (error) => "matcherResult" in error)),
  ];
}
