// Every assertion here is awaited, in some way.
import { expect } from "chai";
import { pay, probe } from "./probe.mjs";

const done = () => expect(pay()).to.emit(probe, "Done");

describe("awaited", () => {
  const [forLaterTest, forHook] = [[], []];
  before(() => {
    forLaterTest.push(done());
  });
  after(() => Promise.all(forHook));

  it("is returned", () => done());
  it("is passed to Promise.all", () => Promise.all([done(), done().withArgs()]));
  it("is stored, and awaited later", async () => {
    const stored = done();
    await pay();
    await stored;
  });
  it("is stored for a later test and a hook", () => {
    forLaterTest.push(done());
    forHook.push(done());
  });
  it("awaits what was stored", () => Promise.all(forLaterTest));
  it("is given a callback", (end) => {
    done().then(() => end(), end);
  });
  it("is expected to fail", () => expect(done().withArgs(1)).to.be.rejected);
  it("is refused at once", () => expect(() => done().and.not.withArgs()).to.throw("Cannot check withArgs"));
  it("counts digits, as Hardhat's properHex does", () => expect("0x1234").to.be.properHex(4));
  it("leaves big numbers to Hardhat", () => expect(5n).to.equal("5").and.be.closeTo(6, 1));
  it("has our own matchers", () => expect(5n).to.weiEqual("5 wei"));
});
