import type { JestNames } from "../dist/names.js";

// biome-ignore lint/suspicious/noExplicitAny: an asymmetric matcher stands in for a value of any type
type AsymmetricNames = JestNames<any>;

// The global `expect`, typed by @types/jest.
declare global {
  namespace jest {
    interface Matchers<R> extends JestNames<R> {}
    interface Expect extends AsymmetricNames {}
    interface InverseAsymmetricMatchers extends AsymmetricNames {}
  }
}

// The `expect` of @jest/globals.
declare module "expect" {
  interface Matchers<R> extends JestNames<R> {}
  interface AsymmetricMatchers extends AsymmetricNames {}
}

export * from "./extend.js";
