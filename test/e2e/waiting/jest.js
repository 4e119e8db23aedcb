// The timers are fake before the package loads, as the option fakeTimers.enableGlobally makes them.
jest.useFakeTimers({ legacyFakeTimers: process.env.TIMERS === "legacy" });
require("eth-matchers/jest/register");
const { outcomeOf } = require("eth-matchers");
const { minedLater, neverMined, refused } = require("./node.cjs");

it("forgets an await", () => expect(minedLater(outcomeOf)).toSucceed());
it("forgets outcomeOf too", () => expect(refused()).not.toRevertWith("other"));
it("waits under fake timers", async () => {
  expect(await minedLater(outcomeOf)).toSucceed();
  expect(await neverMined(outcomeOf)).toContain("not mined within the timeout of 50 ms");
});
it("catches", () => expect(refused()).rejects.toRevertWith({ data: "0x" }));
