import "eth-matchers/chai/register";
import { expect as chaiExpect } from "chai";
import { outcomeOf } from "eth-matchers";
import { expect, test, vi } from "vitest";

test("this is Chromium", () => expect(navigator.userAgent).toContain("HeadlessChrome"));

test("one line registers the matchers with Vitest", () => {
  expect(() => expect("0x123").toBeProperAddress()).toThrow("Expected '0x123' to be a proper address");
});

test("one line registers the matchers with Chai", () => {
  expect(() => chaiExpect("0x123").to.be.properAddress).toThrow("Expected '0x123' to be a proper address");
});

// npm's Buffer reads "1g" as the byte 1.
test("a bad last digit is no hex", () => expect("0x1g").not.toBeProperHex());

test("outcomeOf waits for a receipt, under fake timers too", async () => {
  const hash = `0x${"11".repeat(32)}`;
  const receipts = [null, null, { transactionHash: hash, status: "0x1", logs: [] }];
  const request = async ({ method }) => (method === "eth_getTransactionReceipt" ? receipts.shift() : {});
  vi.useFakeTimers();
  expect(await outcomeOf(hash, { client: { request } })).toSucceed();
  vi.useRealTimers();
});
