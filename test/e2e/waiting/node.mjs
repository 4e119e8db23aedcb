import assert from "node:assert";
import { it } from "node:test";
import { ethAssert, outcomeOf } from "eth-matchers";
import { minedLater, neverMined, refused } from "./node.cjs";

it("forgets an await", () => ethAssert.succeed(minedLater(outcomeOf)));
it("forgets outcomeOf too", () => ethAssert.not.revertWith(refused(), "other"));
it("waits under fake timers", async ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout", "Date"] });
  ethAssert.succeed(await minedLater(outcomeOf));
  assert.match(await neverMined(outcomeOf), /not mined within the timeout of 50 ms/);
});
it("catches", async () => ethAssert.revertWith(await outcomeOf(refused), { data: "0x" }));
