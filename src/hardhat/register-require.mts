// `require("eth-matchers/hardhat")`, as Hardhat 2 loads it.
import { registerFromRequire } from "../runners/register/chai-node";
import { chaiPlugin } from "./chai-plugin";
import { nameHardhat2 } from "./names";

export { plugin as default } from "./plugin";

nameHardhat2();
registerFromRequire(chaiPlugin, __filename);
