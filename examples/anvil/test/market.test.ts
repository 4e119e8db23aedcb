import { createOutcomeOf } from "eth-matchers";
import { parseEther } from "viem";
import { expect, test } from "vitest";
import { abi, alice, bob, client, deployMarket } from "./market";

const price = parseEther("1");
// The client is named once. Failures say "alice" and "bob", and decode the market's errors.
const outcomeOf = createOutcomeOf({ client, labels: { alice, bob, abi } });

async function marketWithOffer() {
  const market = await deployMarket();
  const listing = await outcomeOf(market.write.list([7n, price], { account: alice }));
  expect(listing.event(market, "Listed")).toEqual({ id: 7n, price });
  return market;
}

test("a sale is logged, and pays the seller", async () => {
  const market = await marketWithOffer();
  const sale = await outcomeOf(market.write.buy([7n], { account: bob, value: price }), { labels: { market } });

  expect(sale).toEmitEvent(market, "Sold", { id: 7, buyer: bob });
  expect(sale).toEmitEvents(
    [
      [market, "Delisted"],
      [market, "Sold"],
    ],
    { only: true },
  );
  expect(await sale.etherChange(alice)).toWeiEqual("1 ether");
  expect(await sale.etherChange({ bob, market })).toEthEqual({ bob: -price, market: 0 });
  expect(await sale.timestamp()).toBe((await client.getBlock({ blockNumber: sale.blockNumber })).timestamp);
});

// Anvil mines a failing write, and viem gives its hash without an error.
test("a write that fails on the chain has its reason", async () => {
  const market = await marketWithOffer();
  expect(await outcomeOf(market.write.buy([7n], { account: bob }))).toRevertWith("wrong price");
});

test("a simulation rejects with the custom error", async () => {
  const market = await deployMarket();
  await expect(market.simulate.buy([7n], { account: bob })).rejects.toRevertWith(market, "NotForSale", [7]);
});
