// Hardhat 3 only: the first contract of each connection has the same address.
import assert from "node:assert/strict";
import { expect } from "chai";
import { outcomeOf } from "eth-matchers";
import { network } from "hardhat";
import { failureOf, nameOf } from "./names-helpers.mjs";

const first = await network.create();
const maker = await first.ethers.deployContract("Maker");

describe("one address on two connections", () => {
  let vault;
  before(async () => {
    vault = await (await network.create()).ethers.deployContract("Vault");
    assert.equal(vault.target, maker.target);
  });

  it("has no name where either may be meant", () => assert.equal(nameOf(maker), undefined));

  it("has each connection's name in its outcomes", async () => {
    const actions = [maker.make(), vault.open(), vault.close()];
    const [made, opened, closed] = await Promise.all(actions.map((action) => outcomeOf(action)));
    assert.match(await failureOf(() => expect(made).to.emit(maker, "Made")), /Opened\(by: '\w+' \(Maker\)\)/);
    assert.match(await failureOf(() => expect(opened).to.emit(vault, "Closed")), /From \w+ \(Vault\):/);
    assert.match(await failureOf(() => expect(closed).to.revertWith("a")), /vault: '\w+' \(Vault\)/);
  });
});
