// `import "eth-matchers/hardhat"`, as Hardhat 3 loads it. A project with viem and node:test has no Chai.
import { fileURLToPath } from "node:url";
import { registerFromImport } from "../runners/register/chai-node";
import { chaiPlugin, hasChaiPlugin } from "./chai-plugin";
import { nameHardhat2 } from "./names";
import { plugin } from "./plugin";

export default plugin;

/** Not a literal in the `import`, so that no bundler looks for it. */
const HARDHAT_PLUGINS = "hardhat/plugins";

nameHardhat2();
registerFromImport(chaiPlugin, hasChaiPlugin, fileURLToPath(import.meta.url));
// Where `require` could not reach this package's own Chai, the importing file must still find the matchers on it.
const chai = await import("chai").catch(() => undefined);
if (chai) {
  chai.use(chaiPlugin);
} else {
  // With no Chai, the import alone does nothing. Hardhat warns if a plugin that was defined so is not in `plugins`.
  const hardhat = await import(HARDHAT_PLUGINS).catch(() => undefined);
  hardhat?.definePlugin?.(plugin);
}
