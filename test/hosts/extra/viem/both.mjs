// One failure in each style, in a project with the plugins for both ethers and viem. Both runners run this file.
import * as nodeTest from "node:test";
import { expect } from "chai";
import { network } from "hardhat";

const { it } = globalThis.it ? globalThis : nodeTest;
const { ethers, viem, outcomeOf } = await network.create();
const withEthers = await ethers.deployContract("Sample");
const withViem = await viem.getContractAt("Sample", withEthers.target);

it("Chai's matchers", () => expect(withEthers.end("a plain error")).to.emit(withEthers, "Counted"));
it("viem.assertions", () => viem.assertions.emit(withViem.write.end(["a plain error"]), withViem, "Counted"));
it("outcomeOf", async () => {
  const { hash } = await withEthers.end("success");
  expect(await outcomeOf(hash)).not.to.emitEvent(withEthers, "Counted");
});
