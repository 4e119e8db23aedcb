import { ethMatch } from "eth-matchers";
import * as chaiEntry from "eth-matchers/chai";
import * as jestEntry from "eth-matchers/jest";
import { createEthMatchers } from "eth-matchers/vitest";
import { beforeAll, chai, expect, test } from "vitest";
import { errorData } from "../support/transactions";
import { CHECKSUMMED } from "../support/values";

beforeAll(() => expect.extend(createEthMatchers()));

test("a Chai property chains, and shows the user's message", () => {
  expect(CHECKSUMMED).to.be.properAddress.and.properChecksumAddress.and.properHex(20);
  expect(() => expect("0x123", "owner").to.be.properAddress).toThrow("owner: Expected '0x123' to be a proper address");
});

test("a Chai property works after resolves", async () => {
  await expect(Promise.resolve(CHECKSUMMED)).resolves.to.be.properAddress;
  await expect(expect(Promise.resolve("0x1")).resolves.to.be.properAddress).rejects.toThrow("It has 1 digit;");
});

test("registering counts as no assertion", () => {
  expect.assertions(1);
  expect.extend(createEthMatchers());
  expect(CHECKSUMMED).toBeProperAddress();
});

test("ethMatch works inside toEqual, where a misuse fails under .not too", () => {
  expect({ fee: 5n, to: CHECKSUMMED }).toEqual({ fee: ethMatch.weiEqual("5 wei"), to: ethMatch.properAddress });
  expect({ fee: 5n }).not.toEqual({ fee: ethMatch.weiEqual(6) });
  expect({ fee: 5n, id: 1 }).toMatchObject({ fee: ethMatch.weiEqual(5) });
  expect(() => expect({ fee: 5n }).not.toEqual({ fee: ethMatch.weiEqual("1 wie") })).toThrow(
    "'1 wie', is not an amount",
  );
  expect(() => expect({ fee: 5n }).not.toEqual({ fee: ethMatch.weiEqual })).toThrow("it was not called");
});

test("revertWith does not inherit the .not of succeed", () => {
  const reverted = { code: 3, message: "execution reverted", data: errorData("Error", "late") };
  const inherited = "the .not earlier in the chain would negate it too";
  expect(() => expect(reverted).not.to.succeed.and.to.revertWith("wrong")).toThrow(inherited);
  expect(() => expect(reverted).not.toSucceed().and.toRevertWith("wrong")).toThrow(inherited);
  expect(reverted).not.to.succeed.and.not.to.revertWith("wrong");
  expect(() => expect(reverted).not.to.succeed.and.not.to.revertWith("late")).toThrow("not to revert with");
});

test("the Jest entry cannot turn a Chai property into a method that is never called", () => {
  expect.extend(jestEntry.ethMatchers);
  expect(() => expect("0x123").to.be.properAddress).toThrow("Expected '0x123' to be a proper address");
});

test("a Chai property polls", async () => {
  const answers = ["0x1", "0x2", CHECKSUMMED];
  await expect.poll(() => answers.shift(), { interval: 1 }).to.be.properAddress;
  expect(answers).toEqual([]);
  await expect.poll(() => "0x1").not.to.be.properAddress;
  await expect(expect.poll(() => CHECKSUMMED, { interval: 1, timeout: 20 }).not.to.be.properAddress).rejects.toThrow(
    `Expected '${CHECKSUMMED}' not to be a proper address`,
  );
});

test("the Chai entry refuses to poll a property", () => {
  chai.use(chaiEntry.createEthMatchers());
  expect(() => expect.poll(() => CHECKSUMMED).not.to.be.properAddress).toThrow(
    "Cannot check properAddress: expect.poll() needs the matchers of eth-matchers/vitest",
  );
});
