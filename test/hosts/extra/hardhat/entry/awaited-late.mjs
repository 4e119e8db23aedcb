// The run's first assertion is made while Mocha loads the file, and is awaited after its suite has ended.
import { expect } from "chai";
import { pay, probe } from "./probe.mjs";

const stored = [];

describe("the first suite", () => {
  stored.push(expect(pay()).to.emit(probe, "Done"));
  it("does not await it", () => {});
});

describe("the second suite", () => {
  it("awaits it", () => stored[0]);
});
