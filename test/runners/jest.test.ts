import { ethMatchers } from "../../src/runners/jest";
import { messageOf } from "../support/cases";
import { CHECKSUMMED, HELLO_HASH } from "../support/values";

expect.extend(ethMatchers);

test("works after resolves and rejects", async () => {
  await expect(Promise.resolve(CHECKSUMMED)).resolves.toBeProperAddress();
  await expect(Promise.reject("0x01")).rejects.not.toHexEqual(2);
  await expect(expect(Promise.resolve("0x1")).resolves.toBeProperAddress()).rejects.toThrow("It has 1 digit;");
});

test("works inside toEqual, where a misuse is no match either way", () => {
  const receipt = { to: CHECKSUMMED, hash: HELLO_HASH };
  expect(receipt).toEqual({ to: expect.toBeProperAddress(), hash: expect.not.toBeProperHex(20) });
  expect(messageOf(() => expect(receipt).toEqual({ ...receipt, hash: expect.toBeProperHex(20) }))).toContain(
    "toBeProperHex<20>",
  );
  expect("0xzz").not.toEqual(expect.toHexEqual(1));
  expect("0xzz").not.toEqual(expect.not.toHexEqual(1));
});

test("colours the two sides of a diff with the runner's colours, and nothing else", () => {
  const utils = { EXPECTED_COLOR: (line) => `<green>${line}`, RECEIVED_COLOR: (line) => `<red>${line}` };
  expect(ethMatchers.toHexEqual.call({ utils }, "0x01", "0x02").message().split("\n")).toEqual([
    "Expected '0x01' to equal '0x02'",
    "First difference at byte 0 of 1.",
    "",
    "<green>- Expected",
    "<red>+ Received",
    "",
    "<green>- 0x02",
    "<red>+ 0x01",
    "    ^^",
  ]);
});
