// Compiles the source, the tests and the ESM-only packages for Jest. esbuild takes a fraction of TypeScript's time.
const { transformSync } = require("esbuild");

exports.process = (source, sourcefile) => {
  const { code, map } = transformSync(source, {
    sourcefile,
    loader: sourcefile.endsWith(".js") ? "js" : "ts",
    format: "cjs",
    target: "es2022",
    sourcemap: true,
  });
  return { code, map };
};
