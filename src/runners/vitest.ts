import type { Options } from "../../types/values";
import { isProperty, table } from "../matchers";
import { type ExtendMatchers, findVitestExpect, toExtendMatcher } from "./extend";
import { createJudge } from "./judge";
import { readSettings } from "./settings";

function addChaiProperty(name: string, method: string): void {
  const expect = findVitestExpect();
  // The property is then missing, and Chai throws on it: still no silent pass.
  if (!expect) return;
  const { assertionCalls } = expect.getState();
  const prototype: object = Object.getPrototypeOf(expect(undefined));
  expect.setState({ assertionCalls });

  function get(this: Record<string, () => unknown>): unknown {
    try {
      return this[method]();
    } catch (error) {
      Error.captureStackTrace(error as Error, get);
      throw error;
    }
  }
  Object.defineProperty(prototype, name, { get, configurable: true });
}

export function createEthMatchers(options?: Options): ExtendMatchers {
  const settings = readSettings(options);
  const matchers: ExtendMatchers = {};
  for (const { chai, jest, matcher } of table) {
    const properties = isProperty(matcher) ? chai : [];
    for (const name of new Set([...jest, ...chai])) {
      if (properties.includes(name)) continue;
      const method = toExtendMatcher(createJudge(matcher, name, settings));
      // `expect.extend()` can only add methods, and `.to.be.properAddress` must assert with no call. So the
      // Chai property is added at the moment when `extend` reads the method that it stands for.
      const get = (): typeof method => {
        for (const property of properties) addChaiProperty(property, name);
        return method;
      };
      Object.defineProperty(matchers, name, { get, enumerable: true });
    }
  }
  return matchers;
}

export const ethMatchers: ExtendMatchers = createEthMatchers();
