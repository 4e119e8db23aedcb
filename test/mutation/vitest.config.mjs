// Stryker runs the tables of cases on the source through Vitest, which loads only the files that cover a mutant.
import { fileURLToPath } from "node:url";
import base from "../vitest/vitest.config.mjs";

const source = (path) => fileURLToPath(new URL(`../../src/${path}`, import.meta.url));

export default {
  ...base,
  resolve: {
    alias: [
      ...base.resolve.alias,
      { find: "eth-matchers/vitest", replacement: source("runners/vitest.ts") },
      { find: "eth-matchers", replacement: source("index.ts") },
    ],
  },
  test: {
    ...base.test,
    include: ["test/{matchers,report}/*.test.ts"],
    exclude: ["**/any-value.test.ts"],
    // They take most of the time, and each surviving mutant would wait for them.
    env: { SKIP_LARGE_CASES: "1" },
  },
};
