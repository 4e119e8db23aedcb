import { anyValue } from "@nomicfoundation/hardhat-chai-matchers/withArgs";
import { expect } from "chai";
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
    const { hash, logs } = await (await registry.register("alice")).wait();

    expect(hash).to.be.properHex(32);
    expect("Registered(address,bytes32)").to.keccakTo(logs[0].topics[0]);
    expect(logs[0].topics[1]).to.hexEqual(owner.address);
    expect("alice").to.keccakTo(logs[0].data);
    expect(logs[0].args).to.ethEqual({ account: owner, id: anyValue });
  });

  it("still has Hardhat's own matchers", async () => {
    const [owner, stranger] = await ethers.getSigners();
    const registry = await deploy();
    const asStranger = await ethers.getContractAt("Registry", registry.target, stranger);

    await expect(registry.register("alice")).to.emit(registry, "Registered").withArgs(owner, anyValue);
    await expect(asStranger.register("bob")).to.be.revertedWith("not the owner");
  });
});
