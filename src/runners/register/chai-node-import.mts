import { use } from "chai";
import { findChaiCopies } from "./chai-copies";
import { plugin, registerByImport, registerByRequire } from "./chai-node";

use(plugin);

const copies = findChaiCopies();
registerByRequire(copies);
registerByImport(copies);
