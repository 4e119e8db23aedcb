// Bundles the tests with worker.ts, and apart from them the switched source, which a worker evaluates for each mutant.
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { build } from "esbuild";

const shared = { bundle: true, packages: "external", platform: "node", logLevel: "error" };

/** Gives the files of the source that the tests import. */
async function bundleTests(testFiles, outfile) {
  const imported = new Set();
  function setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(\.|.*\/support)\/runners$/ }, () => ({ path: resolve("test/mutation/runners.ts") }));
    onResolve({ filter: /^(\.\.\/)+src(\/|$)/ }, ({ path, resolveDir }) => ({
      path: `./${relative(".", join(resolveDir, path))}`,
      namespace: "source",
    }));
    onLoad({ filter: /./, namespace: "source" }, ({ path }) => {
      imported.add(path);
      return { contents: `module.exports = require("./source").liveExports("${path}");`, resolveDir: "test/mutation" };
    });
    onLoad({ filter: /\.ts$/, namespace: "file" }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll("__dirname", JSON.stringify(dirname(path))),
      loader: "ts",
    }));
  }

  // A suite for each file keeps its hooks from the others.
  const suites = testFiles.map((file) => `describe("${file}", () => void require("./${file}"));`);
  const lines = ['require("./test/mutation/globals");', ...suites, 'require("./test/mutation/worker");'];
  await build({
    ...shared,
    stdin: { contents: lines.join("\n"), resolveDir: "." },
    outfile,
    external: ["./source.cjs"],
    banner: { js: '"use strict";' },
    define: { "process.env.SKIP_LARGE_CASES": '"1"' },
    plugins: [{ name: "redirects", setup }],
  });
  return [...imported];
}

async function bundleSource(imported, switchedFiles, outfile) {
  const codeOf = new Map(switchedFiles.map(({ path, code }) => [resolve(path), code]));
  const setup = ({ onLoad }) =>
    onLoad({ filter: /\.m?ts$/ }, ({ path }) =>
      codeOf.has(path) ? { contents: codeOf.get(path), loader: "ts" } : undefined,
    );
  await build({
    ...shared,
    stdin: {
      contents: `module.exports = {${imported.map((path) => `"${path}": require("${path}")`)}};`,
      resolveDir: ".",
    },
    outfile,
    format: "iife",
    globalName: "source",
    banner: { js: '"use strict"; module.exports = (__probe) => {' },
    footer: { js: "return source; };" },
    plugins: [{ name: "switched", setup }],
  });
}

/** Gives the path of the worker's script. */
export async function bundle(testFiles, switchedFiles, folder) {
  const script = join(folder, "worker.cjs");
  await bundleSource(await bundleTests(testFiles, script), switchedFiles, join(folder, "source.cjs"));
  return script;
}
