import * as chaiEntry from "eth-matchers/chai";
import * as jestEntry from "eth-matchers/jest";
import { createEthMatchers } from "eth-matchers/vitest";
import { beforeAll, chai, expect, test } from "vitest";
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
