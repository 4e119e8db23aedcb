import * as chai6 from "chai";
import chaiAsPromised from "chai-as-promised";
import * as chai4 from "chai4";
import { createEthMatchers, ethMatchers } from "../../src/runners/chai";
import { messageOf, thrownBy } from "../support/cases";
import { chaiWith } from "../support/chai";
import { CHECKSUMMED, HELLO_HASH } from "../support/values";

const firstFrame = (error) => error.stack.split("\n").find((line) => line.startsWith("    at "));

describe.each([
  ["chai4", chai4],
  ["chai", chai6],
])("%s", (name, chai) => {
  beforeAll(() => chai.use(ethMatchers));

  test("chains with .and, and keeps .not along the chain", () => {
    chai.expect(CHECKSUMMED).to.be.properAddress.and.properHex(20).and.equal(CHECKSUMMED);
    expect(messageOf(() => chai.expect(CHECKSUMMED).to.be.properAddress.and.properHex(2))).toContain(
      "but got length 20",
    );
    expect(messageOf(() => chai.expect("0x01").to.not.be.properAddress.and.hexEqual(1))).toContain("not to equal 1");
  });

  test("refuses a revertWith whose .not is that of succeed", () => {
    const failed = () => chai.expect(Object.assign(new Error("execution reverted"), { data: "0x" })).not.to.succeed;
    const misuse = [
      "Cannot check revertWith: the .not earlier in the chain would negate it too",
      "Chai keeps a .not for the rest of a chain. Write two assertions, or repeat the .not.",
      "revertWith alone already checks that the transaction failed.",
    ].join("\n");
    expect(messageOf(() => failed().and.to.revertWith("wrong"))).toBe(misuse);
    expect(messageOf(() => failed().and.to.revertWith({ data: "0x" }))).toBe(misuse);
    expect(messageOf(() => failed().and.not.to.revertWith("a").and.to.revertWith("b"))).toBe(misuse);
    failed().and.not.to.revertWith("wrong");
    failed().and.to.equal(1);
    expect(messageOf(() => failed().and.not.to.revertWith({ data: "0x" }))).toContain("not to revert with no reason");
  });

  test("keeps Chai's rule for .not in other chains with revertWith", () => {
    chai.expect({ status: 1, logs: [] }).to.succeed.and.not.to.revertWith("a").and.to.revertWith("b");
  });

  test("still catches a misspelt link after a matcher", () => {
    expect(() => chai.expect(CHECKSUMMED).to.be.properAddress.properAdress).toThrow("Invalid Chai property");
    expect(() => chai.expect(CHECKSUMMED).to.be.properHex(20).properAdress).toThrow("Invalid Chai property");
  });

  test("puts the user's message first, as typed", () => {
    expect(messageOf(() => chai.expect("0x1", "the #{this}").to.be.properAddress)).toMatch(
      /^the #\{this\}: Expected '0x1' to be/,
    );
  });

  test("shortens the user's message, not the failure, at 4,000 characters", () => {
    const message = messageOf(() => chai.expect("0x1", "why ".repeat(2000)).to.be.properAddress);
    expect(message).toHaveLength(4000);
    expect(message).toMatch(/…: Expected '0x1' to be a proper address\nIt has 1 digit; an address has 40\.$/);
  });

  test("works in should style", () => {
    chai.should();
    try {
      CHECKSUMMED.should.be.properAddress;
      5n.should.hexEqual("0x05");
      expect(messageOf(() => "0x01".should.not.hexEqual(1))).toContain("Expected '0x01' not to equal 1");
    } finally {
      delete Object.prototype.should;
    }
  });

  test("starts the stack at the user's line, and gives Mocha nothing to diff", () => {
    for (const run of [() => chai.expect("0x1").to.be.properAddress, () => chai.expect("0x1").to.hexEqual(2)]) {
      const error = thrownBy(run);
      expect(firstFrame(error)).toContain(__filename);
      expect([error.showDiff, error.actual, error.expected]).toEqual([false, undefined, undefined]);
    }
  });

  test("follows includeStack", () => {
    const own = chaiWith(name);
    own.use(ethMatchers);
    own.config.includeStack = true;
    expect(thrownBy(() => own.expect("0x1").to.be.properAddress).stack).toContain("runners/chai-matchers.ts");
  });

  test("serves two copies of Chai, each with its own options and error class", () => {
    const other = chaiWith(name);
    other.use(createEthMatchers({ dialect: "hardhat" }));
    other.expect(HELLO_HASH).to.be.properHex(64);
    chai.expect(HELLO_HASH).to.be.properHex(32);
    const error = thrownBy(() => other.expect(HELLO_HASH).to.be.properHex(32));
    expect(error.message).toContain("but got length 64");
    expect([error instanceof other.AssertionError, error instanceof chai.AssertionError]).toEqual([true, false]);
  });

  test("lets the later registration's options hold", () => {
    const own = chaiWith(name);
    own.use(createEthMatchers({ dialect: "hardhat" }));
    own.use(ethMatchers);
    expect(messageOf(() => own.expect(HELLO_HASH).to.be.properHex(64))).toContain("but got length 32");
    own.expect(HELLO_HASH.slice(2)).to.be.properPrivateKey;
  });

  test("keeps only the contested names from a plugin that loads later", () => {
    const own = chaiWith(name);
    own.use(ethMatchers);
    own.use(({ Assertion }) => {
      const refuse = () => own.assert.fail("the other plugin answered");
      for (const method of ["hexEqual", "properHex", "keccakTo"]) Assertion.addMethod(method, refuse);
      for (const property of ["properAddress", "properPrivateKey", "reverted"]) Assertion.addProperty(property, refuse);
    });
    own.expect(HELLO_HASH).to.be.properHex(32).and.hexEqual(HELLO_HASH).and.properPrivateKey.and.not.properAddress;
    expect(() => own.expect(1).to.be.reverted).toThrow("the other plugin answered");
    expect(() => own.expect("hello").to.keccakTo(HELLO_HASH)).toThrow("the other plugin answered");
  });

  test.each([
    ["before", [chaiAsPromised, ethMatchers]],
    ["after", [ethMatchers, chaiAsPromised]],
  ])("works with eventually when chai-as-promised loads %s it", async (_order, plugins) => {
    const own = chaiWith(name);
    for (const plugin of plugins) own.use(plugin);
    const eventually = (value) => own.expect(Promise.resolve(value)).to.eventually;
    async function failureOf(assertion) {
      try {
        await assertion;
      } catch (error) {
        return error;
      }
    }

    await eventually(CHECKSUMMED).be.properAddress.and.properHex(20);
    await eventually({ owner: CHECKSUMMED }).have.property("owner").that.is.properAddress;
    await eventually("0x01").not.hexEqual(2);
    expect((await failureOf(eventually(CHECKSUMMED).be.properAddress.and.properHex(2))).message).toContain(
      "but got length 20",
    );
    const error = await failureOf(eventually("0x1").be.properAddress.and.hexEqual(1));
    expect(error.message).toContain("Expected '0x1' to be a proper address");
    expect(
      (await failureOf(own.expect(Promise.reject(new Error("reverted"))).to.eventually.not.hexEqual(1))).message,
    ).toBe("reverted");
  });
});
