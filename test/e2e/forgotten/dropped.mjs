// The ways to throw an assertion away, in a run that also leaves a test out.
import * as nodeTest from "node:test";
import { expect } from "chai";
import { pause } from "./assertions.mjs";

const { before, describe, it } = globalThis.describe ? globalThis : nodeTest;
const read = async () => 1n;
const stored = [];

describe("dropped", () => {
  before(() => {
    expect(read()).not.to.be.reverted; // forgotten
  });
  it("is a statement", () => {
    // Check this:
    expect(read("a ) in text", /* and a ( here */ [1])).not.to.be.revertedWith("("); // forgotten
    if (stored) expect(read()).not.to.be.reverted; // forgotten
    // biome-ignore format: a chain on several lines, after a line with no semicolon
    {
      const amount = Number(1)
      expect(read(amount))
        .not.to.be
        .revertedWith("paused") // forgotten
    }
  });
  it("is returned to a caller that drops it", () => {
    function succeeds() {
      return expect(read()).not.to.be.reverted; // forgotten
    }
    succeeds();
    // biome-ignore lint/suspicious/useIterableCallbackReturn: this is the mistake
    [1, 2].forEach(() => expect(read()).not.to.be.reverted); // forgotten
  });
  it("is stored, and fails", async () => {
    stored.push(expect(read()).to.be.reverted); // forgotten
    await pause(5);
  });
  it.skip("is left out", () => Promise.all(stored));
});
