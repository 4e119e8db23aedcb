// Failures whose errors carry a bigint, which a worker of `mocha --parallel` cannot send as JSON.
import { expect } from "chai";
import hardhat from "hardhat";

await hardhat.network.create?.();

it("members", () => expect([1n]).to.have.members([2n]));
it("not within", () => expect(2n).not.to.be.within(1n, 3n));
