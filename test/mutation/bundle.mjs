// Runs once in Stryker's sandbox, where the source holds every mutant behind a switch.
import { readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { build } from "esbuild";

// The slowest go last, since a mutant's run ends at its first failure.
const FOLDERS = ["core", "matchers", "chain", "report"];
// any-value and the properties try many inputs, and each surviving mutant would wait seconds for them.
const TEST = /(?<!any-value)\.test\.ts$/;
const shared = { bundle: true, packages: "external", platform: "node" };

/** The files of the source that the tests import. */
const imported = new Set();

const redirects = {
  name: "redirects",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(\.|.*\/support)\/runners$/ }, () => ({ path: resolve("test/mutation/runners.ts") }));
    onResolve({ filter: /^(\.\.\/)+src(\/|$)/ }, ({ path, resolveDir }) => ({
      path: `./${relative(".", join(resolveDir, path))}`,
      namespace: "source",
    }));
    onLoad({ filter: /./, namespace: "source" }, ({ path }) => {
      imported.add(path);
      return { contents: `module.exports = require("./source").liveExports("${path}");`, resolveDir: "test/mutation" };
    });
  },
};

const files = readdirSync("test", { recursive: true }).sort();
const suites = FOLDERS.flatMap((folder) => files.filter((file) => file.startsWith(`${folder}/`) && TEST.test(file)))
  // A suite for each file keeps its hooks from the others.
  .map((file) => `describe("${file}", () => void require("./${file}"));`);

await build({
  ...shared,
  stdin: { contents: ['require("./mutation/globals");', ...suites].join("\n"), resolveDir: "test" },
  outfile: "test/mutation/suite.cjs",
  external: ["./load-source.cjs"],
  banner: { js: '"use strict";' },
  define: { "process.env.SKIP_LARGE_CASES": '"1"' },
  plugins: [redirects],
});

// The source, as a function that evaluates it anew at each call.
await build({
  ...shared,
  stdin: {
    contents: `module.exports = {${[...imported].map((path) => `"${path}": require("${path}")`)}};`,
    resolveDir: ".",
  },
  outfile: "test/mutation/load-source.cjs",
  format: "iife",
  globalName: "source",
  banner: { js: '"use strict"; module.exports = () => {' },
  footer: { js: "return source; };" },
});
