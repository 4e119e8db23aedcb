import { expect } from "vitest";
import { abi } from "../test/market";

// Only type-checked.
export function uses(): void {
  expect([]).toEmitEvent(abi, "Sold");
  // @ts-expect-error the ABI has no such event
  expect([]).toEmitEvent(abi, "Slod");
}
