// Hardhat's own plugins stay installed, and declare `emit`, `viem.assertions` and the rest.
// These files import nothing from Hardhat, so that they compile beside both of its major versions.
import "./chai.js";

// `export default` would mean the same, but attw then takes the bundle for a module that is its own default export.
declare const entry: {
  readonly __esModule: true;
  /** The Hardhat 3 plugin. */
  readonly default: { readonly id: "eth-matchers" };
};
export = entry;
