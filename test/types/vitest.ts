// Only type-checked: Vitest 4 and older rebuild each matcher after `.rejects`, from its last overload alone.
import "eth-matchers/vitest/register";
import { expect } from "vitest";
import { market } from "./market.js";

export async function rejections(call: Promise<unknown>) {
  await expect(call).rejects.toRevertWith("wrong price");
  await expect(call).rejects.toRevertWith(/price/);
  await expect(call).rejects.toRevertWith({ panic: 0x11 });
  await expect(call).rejects.toRevertWith(market, "Short", { needs: (needs) => needs > 0n });
  await expect(call).resolves.toEmitEvent(market, "Sold", [7, "0x", 1], { count: 1 });
  await expect(call).resolves.toEmitEvents([
    [market, "Sold", { id: 7 }],
    [market, "Paused"],
  ]);

  // @ts-expect-error a source needs a name
  expect(1).toRevertWith(market);
}
