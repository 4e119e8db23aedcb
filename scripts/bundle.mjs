// noble and ox are ESM only, so a default Jest cannot load them. They are inlined, which also keeps the install small.
import { mkdir, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { build, transform } from "esbuild";

const ENTRIES = Object.fromEntries([
  ["index", "src/index.ts"],
  ...["chai", "jest", "vitest", "bun"].flatMap((runner) => [
    [runner, `src/runners/${runner}.ts`],
    [`${runner}-register`, `src/runners/register/${runner}.mts`],
  ]),
]);

/**
 * Code that entries share goes into a file of its own, so that a test that imports two entries loads it once.
 * `loader` is "import" or "require": the entries that look for Chai in Node have a source file for each.
 */
const split = (extension, loader) =>
  build({
    entryPoints: {
      ...ENTRIES,
      "chai-node-register": `src/runners/register/chai-node-${loader}.mts`,
      "hardhat-register": `src/hardhat/register-${loader}.mts`,
    },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    outdir: "dist",
    outExtension: { ".js": extension },
    external: ["chai", "vitest", "bun:test"],
    inject: ["scripts/text-codecs.mjs"],
    // Not minified, so that a stack through the package names its functions in every runner, with no source map.
    metafile: true,
    write: false,
  });

/**
 * esbuild would wrap each export in two getters, which slows loading. A shared file gives plain values, so it must not
 * export a variable that it assigns later.
 */
function withPlainExports(text) {
  return text.replace(
    /^export \{([^}]*)\};$/m,
    (_, names) => `module.exports = {${names.replace(/(\S+) as ([^\s,]+)/g, "$2: $1")}};`,
  );
}

/** esbuild splits only ES modules, so each file is converted afterwards. */
async function toCommonJs({ path, text }) {
  const code = basename(path).startsWith("chunk-") ? withPlainExports(text) : text;
  return (await transform(code, { format: "cjs", platform: "node" })).code;
}

/** One character outside ASCII, as in a comment of noble's, makes V8 hold the file as UTF-16 and load it more slowly. */
const toAscii = (text) =>
  text.replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Writes the JavaScript in `dist`, and gives the files that went into it. */
export async function bundle() {
  const [esm, cjs] = await Promise.all([split(".mjs", "import"), split(".cjs", "require")]);
  await mkdir("dist");
  await Promise.all([
    ...esm.outputFiles.map(({ path, text }) => writeFile(path, toAscii(text))),
    ...cjs.outputFiles.map(async (file) => writeFile(file.path, toAscii(await toCommonJs(file)))),
  ]);
  return Object.values(esm.metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  );
}
