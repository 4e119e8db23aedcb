import type { Options } from "../../types/values";
import { isProperty, table } from "../matchers";
import type { Matcher } from "../matchers/matcher";
import { ethMatchTester } from "./eth-match";
import { type ExtendMatchers, findVitestExpect, toExtendMatcher, type VitestExpect } from "./extend";
import { noteNegation } from "./negation";
import { readSettings } from "./settings";

type Assertion = Record<string, () => unknown> & { __flags: Record<string, unknown>; not: Assertion };

/** `expect.poll` repeats only methods, and runs a getter before it has a value. So a property starts a new poll. */
function pollAgain(expect: VitestExpect, { __flags: flags }: Assertion, name: string, method: string): Assertion {
  const read = flags["_poll.fn"];
  if (!read)
    throw new Error(`Cannot check ${name}: this Vitest's expect.poll() repeats only methods\nWrite ${method}().`);
  const options = { timeout: flags["_poll.timeout"], interval: flags["_poll.interval"], message: flags.message };
  const assertion = expect.poll(read, options) as Assertion;
  return flags.negate ? assertion.not : assertion;
}

function addChaiProperty(name: string, method: string, matcher: Matcher): void {
  const expect = findVitestExpect();
  // Outside Vitest the property stays missing. Chai throws on an unknown property, so nothing passes unchecked.
  if (!expect) return;
  // The call to `expect` that finds the prototype must not count towards the user's `expect.assertions(n)`.
  const { assertionCalls } = expect.getState();
  const prototype: object = Object.getPrototypeOf(expect(undefined));
  expect.setState({ assertionCalls });

  function get(this: Assertion): unknown {
    try {
      if (this.__flags.poll) return pollAgain(expect as VitestExpect, this, name, method)[method]();
      // The result is the assertion for the rest of the chain, or a Promise after `resolves`.
      const next = this[method]() as Partial<Assertion> | undefined;
      if (next?.__flags) noteNegation(next.__flags, matcher);
      return next;
    } catch (error) {
      Error.captureStackTrace(error as Error, get);
      throw error;
    }
  }
  Object.defineProperty(prototype, name, { get, configurable: true });
}

const expectsWithTester = new WeakSet<VitestExpect>();

/** Makes `ethMatch` work inside Vitest's own `toEqual`. */
function addEthMatchTester(): void {
  const expect = findVitestExpect();
  if (!expect || expectsWithTester.has(expect)) return;
  expectsWithTester.add(expect);
  expect.addEqualityTesters?.([ethMatchTester]);
}

export function createEthMatchers(options?: Options): ExtendMatchers {
  const settings = readSettings(options);
  const matchers: ExtendMatchers = {};
  for (const { chai, jest, matcher } of table) {
    const properties = isProperty(matcher) ? chai : [];
    for (const name of new Set([...jest, ...chai])) {
      if (properties.includes(name)) continue;
      const method = toExtendMatcher(matcher, name, settings);
      // `expect.extend()` can only add methods, but `.to.be.properAddress` must assert with no call. So whatever is
      // not a method is set up in this getter, which runs when `expect.extend()` reads the method.
      const get = (): typeof method => {
        for (const property of properties) addChaiProperty(property, name, matcher);
        addEthMatchTester();
        return method;
      };
      Object.defineProperty(matchers, name, { get, enumerable: true });
    }
  }
  return matchers;
}

export const ethMatchers: ExtendMatchers = createEthMatchers();
