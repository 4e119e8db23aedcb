// Each sibling is built into a file of its own and read on first use: Jest loads the package anew for every
// test file, and most of them never need these. Matchers are synchronous, so this has to be `require`.

function once<Module>(load: () => Module): () => Module {
  let loaded: Module | undefined;
  return () => {
    loaded ??= load();
    return loaded;
  };
}

export const loadSha2 = once<typeof import("./sha2")>(() => require("./sha2"));
export const loadOx = once<typeof import("./ox")>(() => require("./ox"));
export const loadSecp256k1 = once<typeof import("./secp256k1")>(() => require("./secp256k1"));
