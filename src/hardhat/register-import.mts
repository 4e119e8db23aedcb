// `import "eth-matchers/hardhat"`, as Hardhat 3 loads it.
import { use } from "chai";
import { registerFromImport } from "../runners/register/chai-node";
import { hardhatPlugin, hasHardhatPlugin } from "./plugin";

use(hardhatPlugin);
registerFromImport(hardhatPlugin, hasHardhatPlugin);
