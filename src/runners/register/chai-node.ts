import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { table } from "../../matchers";
import { createEthMatchers } from "../chai";

// A new plugin, since Chai skips one that it has seen, and the later registration must hold.
export const plugin = createEthMatchers();

/** Registers on each copy of Chai, and gives the errors of those that `require` cannot load. */
export function registerByRequire(copies: readonly string[]): unknown[] {
  return copies.flatMap((copy) => {
    try {
      (createRequire(copy)(copy) as Chai.ChaiStatic).use(plugin);
      return [];
    } catch (error) {
      return [error];
    }
  });
}

/**
 * For an ES module that `require` refuses (before Node 20.19) or compiles into a second instance (under tsx).
 * Nothing awaits this: a top-level `await` would let later imports, and their options, go first.
 */
export function registerByImport(copies: readonly string[]): void {
  const register = ({ Assertion, use }: Chai.ChaiStatic): void => {
    if (!table.every(({ chai }) => chai[0] in Assertion.prototype)) use(plugin);
  };
  for (const copy of copies) {
    // If it does not load, no test gets it either.
    import(pathToFileURL(copy).href).then(register).catch(() => {});
  }
}
