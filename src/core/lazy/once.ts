/**
 * Defers a `require`. The build puts each module that is loaded this way in a file of its own: Jest loads the
 * package anew for every test file, and most need only a part of it. Matchers are synchronous, so `import()` won't do.
 */
export function once<Module>(load: () => Module): () => Module {
  let loaded: Module | undefined;
  return () => {
    loaded ??= load();
    return loaded;
  };
}
