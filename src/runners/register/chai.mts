// For bundlers, browsers and Deno. Node gets chai-node-import or chai-node-require.
import { use } from "chai";
import { createEthMatchers } from "../chai";

// A new plugin, since Chai skips one that it has seen, and the later registration must hold.
use(createEthMatchers());
