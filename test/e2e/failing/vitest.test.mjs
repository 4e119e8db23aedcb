import "eth-matchers/vitest/register";
import { expect, it } from "vitest";
import { built, deployed, key } from "./values.cjs";

it("bytecode", () => expect(deployed).toHexEqual(built));
it("key", () => expect(key).to.be.properPrivateKey);
