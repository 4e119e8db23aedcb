/** @jest-config-loader esbuild-register */
import type { Config } from "jest";
import base from "../../jest.config";

const config: Config = {
  ...base,
  rootDir: "../..",
  testMatch: ["**/*.host.ts"],
  testTimeout: 900_000,
  verbose: true,
  globalSetup: "<rootDir>/test/hosts/global-setup.ts",
};

export default config;
