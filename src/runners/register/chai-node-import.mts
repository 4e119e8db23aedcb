// `import "eth-matchers/chai/register"` in Node.
import { use } from "chai";
import { table } from "../../matchers";
import { createEthMatchers } from "../chai";
import { registerFromImport } from "./chai-node";

// The plugin is a new one, because Chai skips a plugin that it has seen, and the later registration must hold.
const plugin = createEthMatchers();

use(plugin);
registerFromImport(plugin, ({ Assertion }) => table.every(({ chai: [name] }) => name in Assertion.prototype));
