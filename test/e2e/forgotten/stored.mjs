// A right suite. Each assertion is stored, and the code that awaits it may never run.
import * as nodeTest from "node:test";
import { holds } from "./assertions.mjs";

const { before, beforeEach, describe, it } = globalThis.describe ? globalThis : nodeTest;

describe("stored", () => {
  const stored = { whileLoading: holds() };
  const list = [];
  before(() => {
    stored.byHook = holds();
  });
  beforeEach(() => {
    list.push(holds(), ...[1, 2].map(() => holds()));
  });

  it("first stores one", () => {
    stored.byTest =
      // A comment; and a line break.
      holds();
  });
  it("may fail", () => {
    if (process.env.FAIL) throw new Error("an ordinary failure");
  });
  it("skips itself", async function () {
    const pending = holds();
    if (stored.byHook) return this.skip();
    await pending;
  });
  let attempts = 0;
  it("is retried", async function () {
    const pending = holds();
    if (this.retries) this.retries(1);
    if (this.retries && attempts++ === 0) throw new Error("the first attempt");
    await pending;
  });
  it("awaits two", () => Promise.all([stored.whileLoading, stored.byTest]));
  it.skip("awaits the rest", () => Promise.all([stored.byHook, ...list]));
});
