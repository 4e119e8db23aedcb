// Only type-checked.
import { expect } from "bun:test";
import "eth-matchers/bun";

const abi = ["event Sold(address indexed buyer, uint256 price)"] as const;

export function uses(): void {
  expect([]).toEmitEvent(abi, "Sold", [expect.any(String), expect.not.toWeiEqual(0)]);
  expect([]).toEmitEvent(abi, "Sold", { price: (price) => price > 0n });
  // @ts-expect-error a misspelt name
  expect([]).toEmitEvent(abi, "Sold", { prise: 1 });
}
