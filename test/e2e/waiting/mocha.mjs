import "eth-matchers/chai/register";
import { expect } from "chai";
import { outcomeOf } from "eth-matchers";
import { minedLater, refused } from "./node.cjs";

it("forgets an await", () => void expect(minedLater(outcomeOf)).to.succeed);
it("forgets outcomeOf too", () => void expect(refused()).not.to.revertWith("other"));
it("awaits", async () => void expect(await minedLater(outcomeOf)).to.succeed);
it("catches", async () => void expect(await outcomeOf(refused)).to.revertWith({ data: "0x" }));
