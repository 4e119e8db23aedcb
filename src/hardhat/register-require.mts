// `require("eth-matchers/hardhat")`, as Hardhat 2 loads it.
import { registerFromRequire } from "../runners/register/chai-node";
import { chaiPlugin } from "./chai-plugin";

export { plugin as default } from "./plugin";

registerFromRequire(chaiPlugin, __filename);
