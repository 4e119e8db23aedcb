// Hardhat's own plugins stay installed, and declare `emit`, `viem.assertions` and the rest.
// This file imports nothing from Hardhat, so that it compiles beside both of its major versions.
import "./chai.js";
import type { outcomeOf } from "./index.js";

declare module "hardhat/types/network" {
  interface NetworkConnection {
    /**
     * `outcomeOf` with this connection's node, and with the names of its accounts and contracts.
     * It needs the default export of `eth-matchers/hardhat` in the config's `plugins`.
     * @example const { viem, outcomeOf } = await network.create()
     */
    outcomeOf: typeof outcomeOf;
  }
}

// `export default` would mean the same, but attw then takes the bundle for a module that is its own default export.
declare const entry: {
  readonly __esModule: true;
  /** The Hardhat 3 plugin. */
  readonly default: { readonly id: "eth-matchers" };
};
export = entry;
