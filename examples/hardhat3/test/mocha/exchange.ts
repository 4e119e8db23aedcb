import { anyUint } from "@nomicfoundation/hardhat-ethers-chai-matchers/withArgs";
import { expect } from "chai";
import { createOutcomeOf } from "eth-matchers";
import { network } from "hardhat";

const { ethers } = await network.create();
const [owner] = await ethers.getSigners();
const exchange = await ethers.deployContract("Exchange");
// A failure shows these names beside the addresses, and decodes the errors of Exchange.
const outcomeOf = createOutcomeOf({ labels: { owner, exchange } });

describe("Exchange", () => {
  it("has a proper address, and takes a payment", async () => {
    const placed = await exchange.place(7, { value: ethers.parseEther("1.5") });

    expect(exchange.target).to.be.properChecksumAddress;
    // eth-matchers/hardhat keeps Hardhat's meaning of properHex, which counts digits.
    expect(placed.hash).to.be.properHex(64);
    expect(placed.data).to.abiDecodeTo("place(uint256 id)", [7]);

    const outcome = await outcomeOf(placed);
    expect(outcome).to.emitEvent(exchange, "Placed", { owner, id: 7 });
    expect(outcome.event(exchange, "Placed").id).to.equal(7);
    expect(await outcome.etherChange(exchange)).to.weiEqual("1.5 ether");
    // eth-matchers/hardhat answers for these. Remove an `await`, and the run fails with that line.
    await expect(placed).to.emit(exchange, "Placed").withArgs(owner, 7);
    await expect(placed).to.changeEtherBalance(ethers, exchange, ethers.parseEther("1.5"));
  });

  it("returns a struct", async () => {
    expect(await exchange.order(9)).to.ethEqual({ id: anyUint, owner, sizes: [5], note: "café" });
    await expect(exchange.order(9)).to.eventually.ethEqual([7, owner, [5], "café"]);
  });

  it("hashes with abi.encode", async () => {
    const order = { id: 7, owner, sizes: [1, 2], note: "café" };
    const types = ["(uint256 id, address owner, uint8[] sizes, string note)"];
    expect([order]).to.keccakTo(await exchange.abiHash(order), { encoding: "abi", types });
  });

  it("hashes with abi.encodePacked", async () => {
    const values = [owner, -23, "café", [[-1, 2]], ["0xc0de"]];
    const types = ["address", "int16", "string", "int8[2][]", "bytes2[]"];
    const hash = await exchange.packedHash(...values);

    expect(values).to.keccakTo(hash, { encoding: "packed", types });
    expect(() => expect(values).to.keccakTo(hash, { encoding: "abi", types })).to.throw("abi.encodePacked(");
  });

  it("reverts with a custom error, a reason or a panic", async () => {
    expect(await outcomeOf(exchange.place(7, { value: 5 }))).to.revertWith(exchange, "TooSmall", { sent: 5 });
    expect(await outcomeOf(exchange.order(0))).to.revertWith("no such order");
    expect(await outcomeOf(exchange.order(1))).to.revertWith({ panic: 0x11 });
    await expect(exchange.order(0)).to.be.revertedWith("no such order");
  });
});
