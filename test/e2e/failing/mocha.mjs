import "eth-matchers/chai/register";
import { expect } from "chai";
import { built, deployed, key } from "./values.cjs";

it("bytecode", () => expect(deployed).to.hexEqual(built));
it("key", () => expect(key).to.be.properPrivateKey);
