// Bundles the tables of cases and their libraries into one test file, which a host runs against its installed package.
// Usage: bundle.mjs <stand-in for support/runners.ts> <node | browser> <output file> [tables to leave out]
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";

const [runners, platform, outfile, ...leftOut] = process.argv.slice(2);

/** A compiler reads its own files or starts a program, which it cannot do from a bundle. */
const usesCompiler = (file) => /from "(solc|typescript)"/.test(readFileSync(`test/matchers/${file}`, "utf8"));

const standIn = (name) => resolve("test/hosts/tables/stand-ins", `${name}.mjs`);

const PLATFORMS = {
  node: {
    banner: {
      js: 'import { createRequire as _require } from "node:module"; const require = _require(import.meta.url);',
    },
  },
  browser: {
    alias: Object.fromEntries(["assert", "crypto", "util", "vm"].map((name) => [`node:${name}`, standIn(name)])),
    // The cases get a Buffer of their own. The page has none.
    inject: [standIn("buffer")],
    define: { "process.env": "{}" },
  },
};

const redirect = {
  name: "redirect",
  setup({ onResolve }) {
    onResolve({ filter: /^(\.|\.\.\/support)\/runners$/ }, () => ({ path: resolve(runners) }));
    onResolve({ filter: /^\.\.\/\.\.\/src$/ }, () => ({ path: "eth-matchers", external: true }));
  },
};

const suites = readdirSync("test/matchers")
  .filter((file) => file.endsWith(".test.ts") && !leftOut.includes(file) && !usesCompiler(file))
  .map((file) => `describe("${file}", () => void require("./${file}"));`);

await build({
  stdin: { contents: suites.join("\n"), resolveDir: "test/matchers" },
  outfile,
  bundle: true,
  format: "esm",
  platform,
  // Messages name an object's class.
  keepNames: true,
  external: ["eth-matchers", "vitest", "chai", "bun:test"],
  plugins: [redirect],
  logLevel: "error",
  ...PLATFORMS[platform],
});
