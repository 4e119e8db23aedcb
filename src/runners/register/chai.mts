// `eth-matchers/chai/register` for bundlers, browsers and Deno. Node gets chai-node-import or chai-node-require.
import { use } from "chai";
import { createEthMatchers } from "../chai";

// The plugin is a new one, because Chai skips a plugin that it has seen, and the later registration must hold.
use(createEthMatchers());
