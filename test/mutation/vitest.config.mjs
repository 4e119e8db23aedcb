// Stryker runs the tables of cases on the source through Vitest, which loads only the files that cover a mutant.
import { fileURLToPath } from "node:url";
import base from "../vitest/vitest.config.mjs";

const source = (path) => fileURLToPath(new URL(`../../src/${path}`, import.meta.url));

/** Vitest's `require` cannot load TypeScript, so deferred modules become imports. */
const importDeferred = {
  name: "import-deferred",
  transform(code, file) {
    if (!file.includes("/src/")) return undefined;
    let imports = "";
    const body = code.replace(/require\("\.\/(\w+)"\)/g, (_call, name) => {
      imports += `\nimport * as ${name}Module from "./${name}";`;
      return `${name}Module`;
    });
    return imports ? { code: body + imports, map: null } : undefined;
  },
};

export default {
  ...base,
  plugins: [importDeferred],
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
