import type { TestContext } from "vitest";
// Vitest's `expect` is also Chai's.
import "./chai.js";
import type { JestNames, VitestNames } from "../dist/names.js";

// biome-ignore lint/suspicious/noExplicitAny: the same names serve assertions, awaited ones and asymmetric matchers
type Any = any;

// Before 3.2, Vitest ignores the `Matchers` interface, so the names must go on `Assertion`.
// `TestContext.annotate` also came in 3.2, which makes it a test of the version.
type NamesBeforeVitest32 = "annotate" extends keyof TestContext ? object : VitestNames<void>;

// These interfaces have different type parameters in Vitest 4 and 5. A declaration with none merges with both.
declare module "vitest" {
  interface Matchers extends VitestNames<Any> {}
  interface Assertion extends NamesBeforeVitest32 {}
  interface AsymmetricMatchersContaining extends Pick<JestNames<Any>, keyof JestNames<Any> & `to${string}`> {}
}

export * from "./extend.js";
