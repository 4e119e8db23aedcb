import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  root: here("../.."),
  resolve: { alias: [{ find: /^(\.|\.\.\/support)\/runners$/, replacement: here("runners.ts") }] },
  test: {
    globals: true,
    isolate: false,
    testTimeout: 120_000,
    include: ["test/matchers/*.test.ts", "test/vitest/*.vitest.ts"],
    server: { deps: { external: [/\/dist\//] } },
  },
};
