// noble and ox are ESM only, so a default Jest cannot load them. They are inlined, which also keeps the install small.
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

const RUNNERS = ["chai", "jest", "vitest"];
const entries = {
  index: "src/index.ts",
  ...Object.fromEntries(RUNNERS.map((name) => [name, `src/runners/${name}.ts`])),
};
const registers = Object.fromEntries(RUNNERS.map((name) => [`${name}-register`, `src/runners/register/${name}.mts`]));
const lazyModules = readdirSync("src/core/lazy")
  .filter((file) => file !== "load.ts")
  .map((file) => `src/core/lazy/${file}`);

/** Leaves the relative imports of the files that `importer` matches as imports of built files. */
const keepSeparate = (importer, extension) => ({
  name: "keep-separate",
  setup(builder) {
    builder.onResolve({ filter: /^\./ }, ({ importer: from, path }) =>
      importer.test(from) ? { path: `./${basename(path)}${extension}`, external: true } : undefined,
    );
  },
});

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  outdir: "dist",
  metafile: true,
  external: ["chai", "vitest", "@jest/globals"],
  logLevel: "warning",
};

function format(name, extension) {
  return {
    ...common,
    format: name,
    outExtension: { ".js": extension },
    plugins: [keepSeparate(/lazy[\\/]load\.ts$/, ".cjs"), keepSeparate(/register[\\/]\w+\.mts$/, extension)],
  };
}

/** Writes the JavaScript in `dist`, and gives the files that went into it. */
export async function bundle() {
  const entryPoints = { ...entries, ...registers };
  const results = await Promise.all([
    build({ ...format("cjs", ".cjs"), entryPoints }),
    build({
      ...format("esm", ".mjs"),
      entryPoints,
      banner: { js: 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);' },
    }),
    build({ ...format("cjs", ".cjs"), entryPoints: lazyModules, inject: ["scripts/text-codecs.mjs"] }),
  ]);
  return results
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap(({ inputs }) => Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0));
}
