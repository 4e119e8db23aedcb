// Gives outcomes to Hardhat's own matchers, with only `eth-matchers/chai/register` loaded.
import assert from "node:assert/strict";
import { expect } from "chai";
import { outcomeOf } from "eth-matchers";
import { alice, anyValue, ethers, lead, pay, probe, reverted } from "./probe.mjs";

const paid = await outcomeOf(pay());
const minedRevert = await outcomeOf(probe.failWithReason({ gasLimit: 100_000 }), { client: ethers.provider });
const refusedCall = await outcomeOf(probe.failWithReason.staticCall());
const short = await outcomeOf(probe.failWithError());

const RIGHT = [
  [paid, (to) => to.emit(probe, "Paid").withArgs(alice, anyValue).and.to.emit(probe, "Done")],
  [paid, (to) => to.emit(probe, "Paid").withArgs(Promise.resolve(alice.address), 100)],
  [paid, (to) => to.not.emit(probe, "Never")],
  [paid, (to) => reverted(to.not)],
  [paid, (to) => to.not.be.revertedWith("too late")],
  [await outcomeOf(probe.balanceOf(alice)), (to) => reverted(to.not)],
  [minedRevert, reverted],
  [refusedCall, (to) => to.be.revertedWith("too late")],
  [short, (to) => to.be.revertedWithCustomError(probe, "Short").withArgs(1, alice)],
];

const WRONG = [
  [refusedCall, (to) => reverted(to.not), /not to revert\nIt reverted with the reason 'too late'/],
  [minedRevert, (to) => to.not.be.revertedWith("too late"), /not to revert with the reason/],
  [minedRevert, (to) => to.be.revertedWith("wrong"), /It reverted with the reason 'too late'/],
  [minedRevert, (to) => to.not.emit(probe, "Done"), /failed, so it emitted nothing/],
  [short, (to) => to.not.be.revertedWithCustomError(probe, "Short"), /not to revert with Short/],
  [paid, (to) => to.be.revertedWithPanic(), /It succeeded/],
  [paid, (to) => to.be.revertedWithoutReason(...lead), /It succeeded/],
  [paid, (to) => to.emit(probe, "Never"), /There is no Never/],
  [paid, (to) => to.emit(probe, "Paid").withArgs(alice, 1), /The closest Paid/],
  [paid, (to) => to.not.changeEtherBalance(...lead, alice, 1), /outcome\.etherChange/],
];

const nextUncaught = () => new Promise((resolve) => process.once("uncaughtException", resolve));
// Mocha, as Hardhat runs it, ignores these too.
process.on("unhandledRejection", () => {});

for (const [outcome, check] of RIGHT) {
  await check(expect(outcome).to);
  await check(expect(Promise.resolve(outcome)).to);
  await check(expect(Promise.resolve(outcome)).to.eventually);
}

for (const [outcome, check, message] of WRONG) {
  assert.throws(() => check(expect(outcome).to), message);
  await assert.rejects(async () => check(expect(Promise.resolve(outcome)).to), message);
  await assert.rejects(async () => check(expect(Promise.resolve(outcome)).to.eventually), message);
  check(expect(Promise.resolve(outcome)).to);
  assert.match((await nextUncaught()).message, message);
}

// Any other subject is still Hardhat's.
await expect(pay()).to.emit(probe, "Paid").withArgs(alice, 100).and.not.to.emit(probe, "Never");
await assert.rejects(async () => expect(pay()).to.emit(probe, "Never"), /Expected event "Never" to be emitted/);
await assert.rejects(async () => expect(await pay()).to.be.revertedWith("a"), /but it didn't revert/);

console.log(`${RIGHT.length} right and ${WRONG.length} wrong`);
