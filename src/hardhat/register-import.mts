// `import "eth-matchers/hardhat"`, as Hardhat 3 loads it. A project with viem and node:test has no Chai.
import { fileURLToPath } from "node:url";
import { registerFromImport } from "../runners/register/chai-node";
import { chaiPlugin, hasChaiPlugin } from "./chai-plugin";
import { nameHardhat2 } from "./names";

export { plugin as default } from "./plugin";

nameHardhat2();
registerFromImport(chaiPlugin, hasChaiPlugin, fileURLToPath(import.meta.url));
// Where `require` could not reach this package's own Chai, the importing file must still find the matchers on it.
const chai = await import("chai").catch(() => undefined);
chai?.use(chaiPlugin);
