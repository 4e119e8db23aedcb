import { getBytes, Interface } from "ethers";
import { ethAssert } from "../../src";
import { wordDiff } from "../../src/report/bytes-diff";
import { messageOf } from "../support/cases";
import { LOWER } from "../support/values";

const ZEROS = "0".repeat(64);
const ONE = `01${"0".repeat(62)}`;
const zerosBut = (length, ...places) => Uint8Array.from({ length }, (_, index) => (places.includes(index) ? 1 : 0));
const rows = (received, expected) => wordDiff(received, expected).slice(4);

test("splits off the selector of calldata and marks the byte", () => {
  const token = new Interface(["function transfer(address, uint256)"]);
  const transfer = (amount) => token.encodeFunctionData("transfer", [LOWER, amount]);
  expect(messageOf(() => ethAssert.hexEqual(transfer(10n ** 18n), transfer(10n ** 18n + 1n)))).toBe(
    `Expected '0xa9059cbb00000000…0de0b6b3a7640000' to equal '0xa9059cbb00000000…0de0b6b3a7640001'
First difference at byte 67 of 68.

- Expected
+ Received

  selector     a9059cbb
  0x04 word 0  0000000000000000000000005aaeb6053f3e94c9b9a09f33669435e7ef1beaed
- 0x24 word 1  0000000000000000000000000000000000000000000000000de0b6b3a7640001
+ 0x24 word 1  0000000000000000000000000000000000000000000000000de0b6b3a7640000
                                                                             ^^`,
  );
});

test("folds equal stretches, keeping one word on each side of a difference", () => {
  expect(rows(zerosBut(640, 128, 320), zerosBut(640))).toEqual([
    "  … 3 equal words",
    `  0x60 word 3    ${ZEROS}`,
    `- 0x80 word 4    ${ZEROS}`,
    `+ 0x80 word 4    ${ONE}`,
    "                 ^^",
    `  0xa0 word 5    ${ZEROS}`,
    "  … 3 equal words",
    `  0x120 word 9   ${ZEROS}`,
    `- 0x140 word 10  ${ZEROS}`,
    `+ 0x140 word 10  ${ONE}`,
    "                 ^^",
    `  0x160 word 11  ${ZEROS}`,
    "  … 8 equal words",
  ]);
});

test("does not count a folded selector as a word", () => {
  expect(rows(zerosBut(164, 132), zerosBut(164))[0]).toBe("  … equal selector and 3 equal words");
});

test("shows what only one side has", () => {
  expect(rows(getBytes("0xa9059c"), zerosBut(36))).toEqual([
    "- selector     00000000",
    "+ selector     a9059c",
    "               ^^^^^^^^",
    `- 0x04 word 0  ${ZEROS}`,
    "+ 0x04 word 0  (none)",
    `               ${"^".repeat(64)}`,
  ]);
});

test("counts the differing words past the fifth, and fits 100 columns at any offset", () => {
  const size = 32 * 1024 * 1024;
  const lines = rows(new Uint8Array(size).fill(1, size - 320), new Uint8Array(size));
  expect(lines.filter((line) => line.startsWith("+ "))).toHaveLength(5);
  expect(lines.at(-1)).toBe("  … 5 more differing words");
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(94);
});
