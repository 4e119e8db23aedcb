import type { Options } from "../../types/values";
import { isProperty, table } from "../matchers";
import { type ExtendMatchers, findVitestExpect, toExtendMatcher, type VitestExpect } from "./extend";
import { createJudge } from "./judge";
import { readSettings } from "./settings";

type Assertion = Record<string, () => unknown> & { __flags: Record<string, unknown>; not: Assertion };

/** `expect.poll` repeats only methods, and a getter is handed the assertion before any value is in it. */
function pollAgain(expect: VitestExpect, { __flags: flags }: Assertion, name: string, method: string): Assertion {
  const read = flags["_poll.fn"];
  if (!read)
    throw new Error(`Cannot check ${name}: this Vitest's expect.poll() repeats only methods\nWrite ${method}().`);
  const options = { timeout: flags["_poll.timeout"], interval: flags["_poll.interval"], message: flags.message };
  const assertion = expect.poll(read, options) as Assertion;
  return flags.negate ? assertion.not : assertion;
}

function addChaiProperty(name: string, method: string): void {
  const expect = findVitestExpect();
  // The property is then missing, and Chai throws on it: still no silent pass.
  if (!expect) return;
  const { assertionCalls } = expect.getState();
  const prototype: object = Object.getPrototypeOf(expect(undefined));
  expect.setState({ assertionCalls });

  function get(this: Assertion): unknown {
    try {
      return (this.__flags.poll ? pollAgain(expect as VitestExpect, this, name, method) : this)[method]();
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
