// Every assertion here is awaited in some way, or is stored for a test that is skipped.
import assert from "node:assert/strict";
import { after, before, describe, it } from "node:test";
import { network } from "hardhat";

describe("awaited", async () => {
  const { viem } = await network.create();
  const vault = await viem.deployContract("Vault");
  const { emit, revert } = viem.assertions;
  const deposits = () => emit(vault.write.deposit({ value: 1n }), vault, "Deposited");
  const stored: Record<string, Promise<void>> = {};
  before(() => {
    stored.forSkipped = deposits();
  });
  after(() => stored.forHook);

  it("is returned", () => deposits());
  it("is passed to Promise.all", async () => {
    await Promise.all([deposits(), revert(vault.write.deposit())]);
  });
  it("is stored, and awaited later", async () => {
    const pending = deposits();
    assert.ok(pending instanceof Promise);
    await vault.write.deposit({ value: 1n });
    await pending;
  });
  it("is stored for a hook", () => {
    stored.forHook = deposits();
  });
  it("is given a callback", (_context, done) => {
    deposits().then(() => done(), done);
  });
  it("is expected to fail", async () => {
    await assert.rejects(revert(vault.write.deposit({ value: 1n })), { name: "AssertionError" });
  });
  it.skip("is skipped", () => stored.forSkipped);
});
