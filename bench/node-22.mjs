import { resolve } from "node:path";

/** The path of a Node that can run Hardhat 3. On an older Node, the host tests leave one in the cache. */
export const NODE_22 =
  Number.parseInt(process.versions.node, 10) >= 22 ? process.execPath : resolve("node_modules/.cache/node-22/bin/node");
