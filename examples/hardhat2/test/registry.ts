import { anyValue } from "@nomicfoundation/hardhat-chai-matchers/withArgs";
import { expect } from "chai";
import { createOutcomeOf, outcomeOf } from "eth-matchers";
import { ethers } from "hardhat";

describe("Registry", () => {
  const deploy = () => ethers.deployContract("Registry");

  it("is deployed at the address that its deployer's nonce gives", async () => {
    const [owner] = await ethers.getSigners();
    const nonce = await owner.getNonce();
    const registry = await deploy();

    expect(registry.target).to.be.properAddress;
    expect(registry.target).to.be.properChecksumAddress;
    expect(registry).to.be.createdBy(owner, { nonce });
    await expect(registry.owner()).to.eventually.addressEqual(owner);
  });

  it("names its role by a hash", async () => {
    const registry = await deploy();
    expect("ADMIN_ROLE").to.keccakTo(await registry.ADMIN_ROLE());
  });

  it("logs who registered which name", async () => {
    const [owner] = await ethers.getSigners();
    const registry = await deploy();
    // A failure shows these names beside the addresses.
    const outcome = await outcomeOf(registry.register("alice"), { labels: { owner, registry } });

    expect(outcome).to.succeed;
    // eth-matchers/hardhat keeps Hardhat's meaning of properHex, which counts digits.
    expect(outcome.hash).to.be.properHex(64);
    expect(outcome).to.emitEvent(registry, "Registered", { account: owner, id: ethers.id("alice") });
    expect(outcome).to.emitEvents([[registry, "Registered", [owner, anyValue]]], { only: true });
    expect(await outcome.etherChange({ owner, registry })).to.ethEqual({ owner: 0, registry: 0 });

    const { id } = outcome.event(registry, "Registered");
    expect(await registry.isTaken(id)).to.equal(true);
  });

  it("refuses a stranger, and a name that is taken", async () => {
    const [, stranger] = await ethers.getSigners();
    const registry = await deploy();
    const asStranger = await ethers.getContractAt("Registry", registry.target, stranger);
    const labelled = createOutcomeOf({ labels: { stranger, registry } });
    await registry.register("alice");

    expect(await labelled(asStranger.register("bob"))).to.revertWith("not the owner");
    expect(await labelled(registry.register("alice"))).to.revertWith(registry, "Taken", [ethers.id("alice")]);
  });

  // eth-matchers/hardhat answers for these. Remove an `await`, and the run fails with that line.
  it("takes assertions in Hardhat's own style", async () => {
    const [owner, stranger] = await ethers.getSigners();
    const registry = await deploy();
    const asStranger = await ethers.getContractAt("Registry", registry.target, stranger);

    await expect(registry.register("alice")).to.emit(registry, "Registered").withArgs(owner, anyValue);
    await expect(asStranger.register("bob")).to.be.revertedWith("not the owner");
    await expect(registry.register("alice")).to.be.revertedWithCustomError(registry, "Taken");
    await expect(registry.register("carol")).to.changeEtherBalance(owner, 0);
  });
});
