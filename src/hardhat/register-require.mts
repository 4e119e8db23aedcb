// `require("eth-matchers/hardhat")`, as Hardhat 2 loads it.
import { registerFromRequire } from "../runners/register/chai-node";
import { hardhatPlugin } from "./plugin";

registerFromRequire(hardhatPlugin, "eth-matchers/hardhat", __filename);
