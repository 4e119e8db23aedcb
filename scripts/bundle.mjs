// noble and ox are ESM only, so a default Jest cannot load them. They are inlined, which also keeps the install small.
import { basename } from "node:path";
import { build } from "esbuild";

const ENTRIES = Object.fromEntries([
  ["index", "src/index.ts"],
  ...["chai", "jest", "vitest"].flatMap((runner) => [
    [runner, `src/runners/${runner}.ts`],
    [`${runner}-register`, `src/runners/register/${runner}.mts`],
  ]),
]);
const DEFERRED = {
  engine: "src/runners/engine.ts",
  ...Object.fromEntries(["ox", "secp256k1", "sha2"].map((name) => [name, `src/core/lazy/${name}.ts`])),
};

function splitting(allNames, extension) {
  return {
    name: "splitting",
    setup(builder) {
      builder.onResolve({ filter: /^\./ }, ({ importer, kind, path }) => {
        if (kind === "require-call") return { path: `./${basename(path)}.cjs`, external: true };
        if (importer.endsWith(".mts")) return { path: `./${basename(path)}${extension}`, external: true };
      });
      builder.onLoad({ filter: /runners[\\/]names\.ts$/ }, () => ({
        contents: `export const allNames = ${JSON.stringify(allNames)};`,
      }));
    },
  };
}

/** Writes the JavaScript in `dist`, and gives the files that went into it. */
export async function bundle(allNames) {
  const write = (entryPoints, format, extension, more = {}) =>
    build({
      entryPoints,
      format,
      outExtension: { ".js": extension },
      plugins: [splitting(allNames, extension)],
      bundle: true,
      platform: "node",
      target: "node20",
      outdir: "dist",
      metafile: true,
      external: ["chai", "vitest", "@jest/globals"],
      ...more,
    });
  const results = await Promise.all([
    write(ENTRIES, "cjs", ".cjs"),
    write(ENTRIES, "esm", ".mjs", {
      banner: { js: 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);' },
    }),
    write(DEFERRED, "cjs", ".cjs", { inject: ["scripts/text-codecs.mjs"] }),
  ]);
  return results
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap(({ inputs }) => Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0));
}
