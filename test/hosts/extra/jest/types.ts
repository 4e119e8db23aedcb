import { expect as imported } from "@jest/globals";
import { createEthMatchers } from "eth-matchers/jest";

// Only type-checked.
export function uses(): void {
  expect.extend(createEthMatchers());
  imported.extend(createEthMatchers({ dialect: "hardhat" }));
  // @ts-expect-error a length is a number
  expect("0x01").toBeProperHex("4");
  // @ts-expect-error a length is a number
  imported("0x01").toBeProperHex("4");
}
