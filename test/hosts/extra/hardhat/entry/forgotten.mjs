// The host test finds the lines that are marked "forgotten".
import { expect } from "chai";
import { alice, lead, pay, probe, reverted } from "./probe.mjs";

describe("forgetful", () => {
  it("forgets one that holds", async () => {
    expect(await pay()).to.emit(probe, "Done"); // forgotten
  });
  it("forgets nothing", async () => {
    await reverted(expect(pay()).not.to);
  });
  it("forgets two that are wrong", () => {
    expect(probe.failWithReason()).to.be.revertedWith("too early"); // forgotten
    expect(pay()).to.changeEtherBalance(...lead, alice, 1); // forgotten
  });
  it("meets a revert", async () => {
    await expect(probe.failWithError()).to.emit(probe, "Done"); // reverts
  });

  describe("in a hook", () => {
    before(() => {
      expect(pay()).to.emit(probe, "Done").withArgs(); // forgotten
    });
    it("is not to blame", () => {});
  });
});
