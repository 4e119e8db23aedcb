import "vitest";
// Vitest's `expect` is also Chai's.
import "./chai.js";
import type { VitestNames } from "../dist/names.js";

declare module "vitest" {
  // biome-ignore lint/suspicious/noExplicitAny: the same names serve assertions, awaited ones and asymmetric matchers
  interface Matchers extends VitestNames<any> {}
}

export * from "./extend.js";
