import { it } from "node:test";
import { ethAssert } from "eth-matchers";
import { built, deployed, key } from "./values.cjs";

it("bytecode", () => ethAssert.hexEqual(deployed, built));
it("key", () => ethAssert.properPrivateKey(key));
