// `require("eth-matchers/chai/register")` in Node.
// Chai is not imported here: the workspace root's copy may be an ES module that `require` cannot load and no test uses.
import { createEthMatchers } from "../chai";
import { registerFromRequire } from "./chai-node";

// The plugin is a new one, because Chai skips a plugin that it has seen, and the later registration must hold.
if (!registerFromRequire(createEthMatchers(), __filename)) {
  throw new Error(`eth-matchers/chai/register found no Chai from ${process.cwd()}. Install chai.`);
}
