import { describe, it } from "node:test";
import { ethAssert, ethMatch } from "eth-matchers";
import { network } from "hardhat";
import { parseEther } from "viem";
import VaultModule from "../ignition/modules/Vault.js";

describe("Vault", async () => {
  const { viem, ignition, networkHelpers, outcomeOf } = await network.create();
  const [{ account: alice }] = await viem.getWalletClients();

  async function fundedVault() {
    const { vault } = await ignition.deploy(VaultModule);
    await vault.write.deposit({ value: parseEther("10") });
    return vault;
  }

  // Hardhat's own assertions are written as before. Their failures come from eth-matchers.
  it("takes a deposit", async () => {
    const vault = await networkHelpers.loadFixture(fundedVault);
    const hash = await vault.write.deposit({ value: 5n });

    await viem.assertions.emitWithArgs(hash, vault, "Deposited", [alice.address, 5n]);
    await viem.assertions.balancesHaveChanged(hash, [
      { address: alice.address, amount: -5n },
      { address: vault.address, amount: 5n },
    ]);
  });

  it("refuses an empty deposit, and an overdraft", async () => {
    const vault = await networkHelpers.loadFixture(fundedVault);

    await viem.assertions.revertWith(vault.write.deposit(), "nothing to deposit");
    await viem.assertions.revertWithCustomErrorWithArgs(vault.write.withdraw([parseEther("11")]), vault, "TooLittle", [
      ethMatch.weiEqual("10 ether"),
      parseEther("11"),
    ]);
  });

  // The connection's `outcomeOf` and `ethAssert` give the rest of the matchers.
  it("keeps a fee", async () => {
    const vault = await networkHelpers.loadFixture(fundedVault);
    const withdrawal = await outcomeOf(vault.write.withdraw([parseEther("1")]));

    ethAssert.emitEvent(withdrawal, vault, "Withdrawn", { owner: alice, fee: "0.003 ether" });
    ethAssert.weiEqual(await withdrawal.etherChange(alice), "1 ether", { within: "1%" });
  });
});
