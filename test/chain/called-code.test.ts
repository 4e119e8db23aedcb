// What `outcomeOf` asks about a transaction with no logs, where no real node can show it. The host tests have the rest.
import { ethAssert } from "../../src";
import { messageOf } from "../support/cases";
import { mint, SYSTEM, token } from "../support/transactions";
import { LOWER } from "../support/values";
import { NEVER, outcomeOn, RECEIPT, refusal } from "./scripted-node";

async function saysNoCode(eth_getCode, logs = []) {
  const eth_getTransactionReceipt = { ...RECEIPT, to: LOWER, gasUsed: "0x6000", logs };
  const outcome = await outcomeOn({ eth_getTransactionReceipt, eth_getCode }, { timeout: 300 });
  ethAssert.succeed(outcome);
  return messageOf(() => ethAssert.emitEvent(outcome, token, "Plain")).includes("which has no code");
}

test("the chain's own log of ether does not show that code ran", async () => {
  expect(await saysNoCode("0x", [mint(5, SYSTEM)])).toBe(true);
  expect(await saysNoCode("0x", [mint(5)])).toBe(false);
});

test("a contract that destroyed itself had code", async () => {
  expect(await saysNoCode((_address, tag) => (tag === "0xf" ? "0x60" : "0x"))).toBe(false);
});

test.each([refusal("missing trie node"), NEVER, null])(
  "a node that gives no code still gives the outcome: %#",
  async (answer) => {
    expect(await saysNoCode(answer)).toBe(false);
  },
);
