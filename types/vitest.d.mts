import "vitest";
// Vitest's `expect` is also Chai's.
import "./chai.js";
import type { JestNames, VitestNames } from "../dist/names.js";

// biome-ignore lint/suspicious/noExplicitAny: the same names serve assertions, awaited ones and asymmetric matchers
type Any = any;

// Vitest 4 and 5 give `Matchers` different type parameters. Leaving them out merges with both.
declare module "vitest" {
  interface Matchers extends VitestNames<Any> {}
  interface AsymmetricMatchersContaining extends Pick<JestNames<Any>, keyof JestNames<Any> & `to${string}`> {}
}

export * from "./extend.js";
