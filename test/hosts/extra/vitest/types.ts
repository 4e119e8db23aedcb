import { createEthMatchers } from "eth-matchers/vitest";
import { expect } from "vitest";

// Only type-checked.
export function uses(): void {
  expect.extend(createEthMatchers({ dialect: "hardhat" }));
  // @ts-expect-error a length is a number
  expect("0x01").toBeProperHex("4");
  // @ts-expect-error a length is a number
  expect("0x01").to.be.properHex("4");
  // @ts-expect-error the hash is needed
  expect("0x01").toKeccakTo();
}
