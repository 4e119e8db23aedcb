import { expect, it, vi } from "vitest";
import { minedLater, neverMined, refused } from "./node.cjs";

vi.useFakeTimers();
await import("eth-matchers/vitest/register");
const { outcomeOf } = await import("eth-matchers");

it("forgets an await", () => void expect(minedLater(outcomeOf)).to.succeed);
it("forgets outcomeOf too", () => expect(refused()).not.toRevertWith("other"));
it("waits under fake timers", async () => {
  expect(await minedLater(outcomeOf)).toSucceed();
  expect(await neverMined(outcomeOf)).toContain("not mined within the timeout of 50 ms");
});
it("catches", () => expect(refused()).rejects.toRevertWith({ data: "0x" }));
