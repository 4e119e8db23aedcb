import { expect } from "chai";

// Only type-checked, beside Hardhat's own declarations.
export function uses(): void {
  expect("0x01").to.hexEqual(1n).and.properHex();
  expect("0x01").to.be.properChecksumAddress.and.properAddress;
  // @ts-expect-error a length is a number
  expect("0x01").to.be.properHex("4");
  // @ts-expect-error the packed encoding needs types
  expect([]).to.keccakTo("0x", { encoding: "packed" });
}
