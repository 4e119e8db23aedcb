// Each test fails. The host test reads the failures in Hardhat's reporter.
import { describe, it } from "node:test";
import { ethAssert, ethMatch } from "eth-matchers";
import { network } from "hardhat";
import { parseEther } from "viem";

describe("mistakes", async () => {
  const { viem, outcomeOf } = await network.create();
  const [{ account: alice }, { account: bob }] = await viem.getWalletClients();
  const vault = await viem.deployContract("Vault");
  const other = await viem.deployContract("Vault");
  const deposit = () => vault.write.deposit({ value: parseEther("1") });
  const overdraft = () => vault.write.withdraw([parseEther("100")], { account: bob });

  it("a wrong owner", async () => {
    await viem.assertions.emitWithArgs(deposit(), vault, "Deposited", [bob.address, parseEther("1")]);
  });
  it("a wrong ethMatch", async () => {
    const amount = ethMatch.weiEqual("2 ether", { within: "1%" });
    await viem.assertions.emitWithArgs(deposit(), vault, "Deposited", [alice.address, amount]);
  });
  it("another contract", async () => {
    await viem.assertions.emit(deposit(), other, "Deposited");
  });
  it("a revert under emit", async () => {
    await viem.assertions.emit(overdraft(), vault, "Withdrawn");
  });
  it("a custom error under revert", async () => {
    await viem.assertions.revert(overdraft());
  });
  it("a wrong reason", async () => {
    await viem.assertions.revertWith(vault.write.deposit(), "nothing to withdraw");
  });
  it("no revert", async () => {
    await viem.assertions.revertWithCustomError(deposit(), vault, "TooLittle");
  });
  it("a wrong argument of an error", async () => {
    await viem.assertions.revertWithCustomErrorWithArgs(overdraft(), vault, "TooLittle", [0n, parseEther("10")]);
  });
  it("wrong decimals", async () => {
    await viem.assertions.balancesHaveChanged(deposit(), [{ address: vault.address, amount: 10n ** 6n }]);
  });
  it("a revert under ethAssert", async () => {
    ethAssert.succeed(await outcomeOf(overdraft()));
  });
  it("a revert under a reader", async () => {
    (await outcomeOf(overdraft())).event(vault, "Withdrawn");
  });
  it("two accounts under ethAssert", () => {
    ethAssert.addressEqual(vault.address, bob);
  });
});
