import type { JestNames } from "../dist/names.js";

// biome-ignore lint/suspicious/noExplicitAny: an asymmetric matcher stands in for a value of any type
type AsymmetricNames = JestNames<any>;

declare module "bun:test" {
  interface Matchers<T> extends JestNames<void> {}
  interface AsymmetricMatchers extends AsymmetricNames {}
}

export * from "./extend.js";
