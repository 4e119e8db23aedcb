/** @jest-config-loader esbuild-register */
import type { Config } from "jest";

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
  // Older npm versions rebuild dist while packing it, under the feet of any other worker.
  maxWorkers: 1,
};

export default config;
