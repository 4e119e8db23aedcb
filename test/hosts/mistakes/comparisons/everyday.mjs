// Ten everyday mistakes, in a suite that knows nothing of this package.
import { expect } from "chai";
import hardhat from "hardhat";

const { ethers } = (await hardhat.network.create?.()) ?? hardhat;
const { parseEther, parseUnits } = ethers;

describe("Bank", () => {
  let bank, alice, bob;
  before(async () => {
    [, alice, bob] = await ethers.getSigners();
    bank = await ethers.deployContract("Bank");
    await bank.open(alice, { value: parseEther("2") });
    await bank.open(bob, { value: parseEther("1") });
  });

  it("a wrong amount", async () => {
    expect(await bank.balanceOf(alice)).to.equal(parseEther("2"));
  });

  it("wrong decimals", async () => {
    expect(await bank.balanceOf(alice)).to.equal(parseUnits("1.998", 6));
  });

  it("a wrong owner", async () => {
    expect(await bank.owner()).to.equal(alice);
  });

  it("an address in another case", async () => {
    expect((await bank.holders())[0]).to.equal(alice.address.toLowerCase());
  });

  it("a wrong struct field", async () => {
    expect(await bank.accounts(alice)).to.deep.equal([alice.address, parseEther("2"), false]);
  });

  it("wrong calldata", async () => {
    const { data } = await bank.pay.populateTransaction(bob, 5);
    expect(data).to.equal(bank.interface.encodeFunctionData("pay", [bob.address, 50]));
  });

  it("a wrong hash", async () => {
    expect(await bank.idOf(alice)).to.equal(ethers.solidityPackedKeccak256(["address"], [alice.address]));
  });

  it("a list in another order", async () => {
    expect(await bank.holders()).to.deep.equal([bob.address, alice.address]);
  });

  it("a missing await on a read", () => {
    expect(bank.count()).not.to.equal(2);
  });

  it("an event from another contract", async () => {
    await expect(bank.open(bob)).to.emit(bank, "Opened");
  });
});
