import { ethMatch } from "../../src";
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

test("ethMatch works inside toEqual, where a misuse fails under .not too", () => {
  expect({ fee: 5n, to: CHECKSUMMED }).toEqual({ fee: ethMatch.weiEqual("5 wei"), to: ethMatch.properAddress });
  expect({ fee: 5n }).not.toEqual({ fee: ethMatch.weiEqual(6) });
  expect({ fee: 5n, id: 1 }).toMatchObject({ fee: ethMatch.weiEqual(5) });
  expect(() => expect({ fee: 5n }).not.toEqual({ fee: ethMatch.weiEqual("1 wie") })).toThrow(
    "'1 wie', is not an amount",
  );
  expect(() => expect({ fee: 5n }).not.toEqual({ fee: ethMatch.weiEqual })).toThrow("it was not called");
});

test("Jest's own diff names an ethMatch", () => {
  expect(messageOf(() => expect({ fee: 5 }).toEqual({ fee: ethMatch.weiEqual(6) }))).toContain("weiEqual");
});

test("a failed expect inside a predicate gives its message", () => {
  expect(messageOf(() => expect([5n]).toEthEqual([(fee) => expect(fee).toBe(6n)]))).toMatch(
    /\nAt \[0\], the predicate's assertion failed: expect\(received\)\.toBe.*\n {2}Expected: 6n\n {2}Received: 5n\n/,
  );
});
