// The names and ABIs that messages have with no set-up.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { expect } from "chai";
import { ethAssert, outcomeOf } from "eth-matchers";
import hardhat from "hardhat";
import { failureOf, nameOf } from "./names-helpers.mjs";

const isHardhat3 = !hardhat.ethers;
const { ethers, provider = hardhat.network.provider } = isHardhat3 ? await hardhat.network.create() : hardhat;
const lead = isHardhat3 ? [ethers] : [];
const [alice, bob] = await ethers.getSigners();
const deploy = (...args) => ethers.deployContract(...args);
const snapshot = () => provider.request({ method: "evm_snapshot" });
const restore = (id) => provider.request({ method: "evm_revert", params: [id] });
const includes = (text, part) => assert.ok(text.includes(part), `${part}\nis not in\n${text}`);

describe("names", () => {
  let start;
  beforeEach(async () => {
    start = await snapshot();
  });
  afterEach(() => restore(start));

  it("of accounts, and of contracts with immutables and libraries", async () => {
    const fees = await deploy("Fees");
    const deployed = [await deploy("Vault"), fees, await deploy("Till", { libraries: { Fees: fees } })];
    assert.deepEqual([alice, bob, ...deployed].map(nameOf), ["account 0", "account 1", "Vault", "Fees", "Till"]);
    assert.equal(nameOf(ethers.Wallet.createRandom()), undefined);
  });

  it("of two contracts from one artifact", async () => {
    const vaults = [await deploy("Vault"), await deploy("Vault", [], bob)];
    assert.deepEqual(vaults.map(nameOf), ["Vault #1", "Vault #2"]);
  });

  it("of a factory's contract, whose logs and errors are decoded", async () => {
    const maker = await deploy("Maker");
    const missing = await failureOf(() => expect(maker.make()).to.emit(maker, "Made"));
    const vault = await maker.made();
    includes(missing, `From ${vault} (Vault):\n  log 0  Opened(by: '${maker.target}' (Maker))`);
    includes(
      await failureOf(() => expect(maker.close()).to.be.revertedWith("closed")),
      `It reverted with NotOwner(caller: '${maker.target}' (Maker), vault: '${vault}' (Vault)).`,
    );
  });

  it("of a proxy, which is not its implementation", async () => {
    const vault = await deploy("Vault");
    const proxy = vault.attach((await deploy("Forwarder", [vault])).target);
    includes(
      await failureOf(() => expect(proxy.open()).to.emit(vault, "Opened")),
      `log 0 is from ${proxy.target} (Forwarder), not from ${vault.target} (Vault).`,
    );
  });

  for (const [way, send] of Object.entries({
    request: restore,
    send: (id) => provider.send("evm_revert", [id]),
    sendAsync: (id) =>
      new Promise((done) => provider.sendAsync({ jsonrpc: "2.0", id: 1, method: "evm_revert", params: [id] }, done)),
  })) {
    it(`after a snapshot is restored with ${way}`, async () => {
      const kept = await deploy("Probe");
      const id = await snapshot();
      const vault = await deploy("Vault");
      const opened = await outcomeOf(vault.open());
      await send(id);
      assert.deepEqual([kept, vault].map(nameOf), ["Probe", undefined]);
      assert.equal((await deploy("Maker")).target, vault.target);
      assert.equal(nameOf(vault), "Maker");
      includes(await failureOf(() => expect(opened).to.emitEvent(vault, "Closed")), `From ${vault.target}:`);
    });
  }

  it("after the code is replaced", async () => {
    const [vault, maker] = [await deploy("Vault"), await deploy("Maker")];
    await provider.send("hardhat_setCode", [vault.target, "0x00"]);
    await alice.call({ to: vault, data: "0x12" });
    assert.equal(nameOf(vault), undefined);
    await provider.send("hardhat_setCode", [vault.target, await ethers.provider.getCode(maker)]);
    await maker.attach(vault.target).made();
    assert.equal(nameOf(vault), "Maker #2");
  });

  it("in balance checks, readers, and both copies of ethAssert", async () => {
    const probe = await deploy("Probe");
    const unpaid = () => expect(probe.pay(bob)).to.changeTokenBalance(...lead, probe, bob, 6);
    includes(await failureOf(unpaid), `the PRB (${probe.target}, Probe) balance of ${bob.address} (account 1) by 6`);
    const refused = await outcomeOf(probe.failWithError.staticCall());
    includes(await failureOf(() => refused.etherChange(bob)), `Short(has: 1, who: '${alice.address}' (account 0))`);
    for (const copy of [ethAssert, createRequire(import.meta.url)("eth-matchers").ethAssert]) {
      includes(await failureOf(() => copy.addressEqual(probe, bob)), `'${probe.target}' (Probe) to be the same`);
    }
  });

  it("give way to the test's labels", async () => {
    const vault = await deploy("Vault");
    const opened = await outcomeOf(vault.open(), { labels: { safe: vault } });
    includes(
      await failureOf(() => expect(opened).to.emitEvent(vault, "Closed")),
      `From ${vault.target} (safe):\n  log 0  Opened(by: '${alice.address}' (account 0))`,
    );
  });
});
