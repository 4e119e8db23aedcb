import { build } from "esbuild";

/** Evaluates src/runners/names.ts: each matcher's names, from the one table. */
export async function loadNames() {
  const { outputFiles } = await build({
    entryPoints: ["src/runners/names.ts"],
    bundle: true,
    platform: "node",
    format: "esm",
    write: false,
  });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).allNames;
}
