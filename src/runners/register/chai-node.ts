// Registers a plugin on every copy of Chai that a test in Node may get.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { findChaiCopies } from "./chai-copies";

/** Registers on each copy of Chai, and gives the errors of those that `require` cannot load. */
function useOnRequired(plugin: Chai.ChaiPlugin, copies: readonly string[]): unknown[] {
  return copies.flatMap((copy) => {
    try {
      (createRequire(copy)(copy) as Chai.ChaiStatic).use(plugin);
      return [];
    } catch (error) {
      return [error];
    }
  });
}

/** For an entry that was required, whose path is `file`. Gives false if there is no Chai. */
export function registerFromRequire(plugin: Chai.ChaiPlugin, file: string): boolean {
  const copies = findChaiCopies(file);
  if (copies.length === 0) return false;
  const errors = useOnRequired(plugin, copies);
  if (errors.length === copies.length) throw errors[0];
  return true;
}

/** For an entry that was imported. `hasPlugin` tells whether a copy of Chai can be left as it is. */
export function registerFromImport(
  plugin: Chai.ChaiPlugin,
  hasPlugin: (chai: Chai.ChaiStatic) => boolean,
  ...morePlaces: string[]
): void {
  const copies = findChaiCopies(...morePlaces);
  useOnRequired(plugin, copies);
  // `require` refuses an ES module before Node 20.19, and under tsx it compiles a second instance. So each copy is
  // imported too. Nothing awaits these imports, because most of the copies belong to other packages' tests.
  for (const copy of copies) {
    import(pathToFileURL(copy).href)
      .then((chai: Chai.ChaiStatic) => {
        if (!hasPlugin(chai)) chai.use(plugin);
      })
      // A test cannot get a copy that does not load.
      .catch(() => {});
  }
}
