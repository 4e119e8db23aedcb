// The host test finds the lines that are marked "forgotten".
import { describe, it } from "node:test";
import { network } from "hardhat";

describe("forgetful", async () => {
  const { viem } = await network.create();
  const vault = await viem.deployContract("Vault");

  it("forgets one that holds", async () => {
    const hash: `0x${string}` = await vault.write.deposit({ value: 1n });
    viem.assertions.emit(hash, vault, "Deposited"); // forgotten
  });
  it("forgets one that is wrong", () => {
    viem.assertions.revertWith(vault.write.deposit(), "another reason"); // forgotten
  });
});
