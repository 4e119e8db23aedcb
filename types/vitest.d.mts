import type { TestContext } from "vitest";
// Vitest's `expect` is also Chai's.
import "./chai.js";
import type { JestNames, VitestNames } from "../dist/names.js";

// biome-ignore lint/suspicious/noExplicitAny: the same names serve assertions, awaited ones and asymmetric matchers
type Any = any;

// Vitest reads `Matchers` only from 3.2 on, which is also when a test's context got `annotate`.
type NamesWithoutMatchers = "annotate" extends keyof TestContext ? object : VitestNames<void>;

// Vitest 4 and 5 give these different type parameters. Leaving them out merges with both.
declare module "vitest" {
  interface Matchers extends VitestNames<Any> {}
  interface Assertion extends NamesWithoutMatchers {}
  interface AsymmetricMatchersContaining extends Pick<JestNames<Any>, keyof JestNames<Any> & `to${string}`> {}
}

export * from "./extend.js";
