// No static import: the root's Chai may be an ES module that `require` cannot load, and that no test uses.
import { findChaiCopies } from "./chai-copies";
import { registerByRequire } from "./chai-node";

const copies = findChaiCopies(__filename);
if (copies.length === 0)
  throw new Error(`eth-matchers/chai/register found no Chai from ${process.cwd()}. Install chai.`);

const errors = registerByRequire(copies);
if (errors.length === copies.length) throw errors[0];
