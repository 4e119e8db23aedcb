import { outcomeOf } from "eth-matchers";
import { parseEther } from "viem";
import { expect, test } from "vitest";
import { alice, bob, client, deployMarket } from "./market";

const price = parseEther("1");

async function marketWithOffer() {
  const market = await deployMarket();
  expect(await outcomeOf(market.write.list([7n, price], { account: alice }), { client })).toSucceed();
  return market;
}

test("a sale is logged, and pays the seller", async () => {
  const market = await marketWithOffer();
  const sale = await outcomeOf(market.write.buy([7n], { account: bob, value: price }), { client });

  expect(sale).toEmitEvent(market, "Sold", { id: 7, buyer: bob });
  expect(sale).toEmitEvents(
    [
      [market, "Delisted"],
      [market, "Sold"],
    ],
    { only: true },
  );
  expect(await sale.etherChange(alice)).toWeiEqual("1 ether");
  expect(await sale.etherChange([bob, market])).toEqual([-price, 0n]);
});

// Anvil mines a failing write, and viem gives its hash without an error.
test("a write that fails on the chain has its reason", async () => {
  const market = await marketWithOffer();
  expect(await outcomeOf(market.write.buy([7n], { account: bob }), { client })).toRevertWith("wrong price");
});

test("a simulation rejects with the custom error", async () => {
  const market = await deployMarket();
  await expect(market.simulate.buy([7n], { account: bob })).rejects.toRevertWith(market, "NotForSale", [7]);
});
