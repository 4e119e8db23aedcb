import "eth-matchers/bun/register";
import { expect, it, jest } from "bun:test";
import { outcomeOf } from "eth-matchers";
import { minedLater, neverMined, refused } from "./node.cjs";

it("forgets an await", () => expect(minedLater(outcomeOf)).toSucceed());
it("forgets outcomeOf too", () => expect(refused()).not.toRevertWith("other"));
it("catches", () => expect(refused()).rejects.toRevertWith({ data: "0x" }));
it("waits under fake timers", async () => {
  jest.useFakeTimers();
  expect(await minedLater(outcomeOf)).toSucceed();
  expect(await neverMined(outcomeOf)).toContain("not mined within the timeout of 50 ms");
});
