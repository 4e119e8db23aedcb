import "./hardhat.js";
import type { outcomeOf } from "./index.js";

// Hardhat 3 is an ES module, so a CommonJS declaration cannot add to it.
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

/**
 * The Hardhat 3 plugin.
 * @example defineConfig({ plugins: [toolbox, ethMatchers] })
 */
declare const ethMatchers: { readonly id: "eth-matchers" };
export default ethMatchers;
