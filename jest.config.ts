/** @jest-config-loader esbuild-register */
import type { Config } from "jest";

// Before version 11, npm rebuilds dist while packing it, and another worker could be reading dist just then.
const rebuildsWhilePacking = /^npm\/(\d|10)\./.test(process.env.npm_config_user_agent ?? "");

const config: Config = {
  roots: ["<rootDir>/src", "<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: {
    "\\.[jt]s$": "<rootDir>/test/support/transform.cjs",
  },
  // These are ESM only, so they are compiled along with the source.
  transformIgnorePatterns: [
    "/node_modules/(?!(@noble|@scure|ox|abitype|chai|chai-as-promised|check-error)/)",
    "<rootDir>/dist/",
  ],
  // End-to-end tests start real runners and package managers.
  testTimeout: 120_000,
  maxWorkers: rebuildsWhilePacking ? 1 : 2,
  testSequencer: "<rootDir>/test/support/slowest-first.cjs",
};

export default config;
