// An outcome, and what its readers give, as the value of another check.
import { EventLog, Interface, Log } from "ethers";
import { ethAssert, ethMatch, outcomeOf } from "../../src";
import { messageOf } from "../support/cases";
import { coder, errorData, mint, thrown } from "../support/transactions";
import { CHECKSUMMED, HELLO_HASH, LOWER } from "../support/values";
import { HASH, linesOf, outcomeOn, PAYEE, RECEIPT, scripted } from "./scripted-node";

const denied = errorData("Error", "no");
const paying = (balance) => ({ debug_traceTransaction: { pre: {}, post: { [PAYEE]: { balance } } } });

test("ethEqual compares an outcome by the members that it prints", async () => {
  const reverted = await outcomeOf(Promise.reject(thrown(denied)));
  ethAssert.ethEqual(reverted, { status: "reverted", revertData: denied });
  ethAssert.ethEqual(await outcomeOn({}), await outcomeOn({}));
  expect(messageOf(() => ethAssert.ethEqual(reverted, { status: "halted", revertData: denied }))).toContain(
    "1 difference.",
  );
});

test.each([thrown(denied), thrown("0x", "out of gas")])("a copy of a failed outcome is no read: %#", async (error) => {
  const outcome = await outcomeOf(Promise.reject(error));
  expect(await linesOf(outcomeOf({ ...outcome }))).toEqual([
    "Cannot get the outcome: the action gave a copy of an outcome",
    "Pass the outcome itself.",
  ]);
});

test.each([{ status: "open" }, { status: "halted", since: 7n }])(
  "a struct with a status is a read: %#",
  async (value) => {
    expect((await outcomeOf(value)).status).toBe("returned");
  },
);

test("the logs from ethers' queryFilter are a read", async () => {
  const log = new EventLog(new Log({ ...mint(1), transactionHash: HASH }, null), coder, coder.getEvent("Transfer"));
  expect((await outcomeOf([log], { client: scripted() })).status).toBe("returned");
});

test("an amount with a unit equals a balance change", async () => {
  const changes = await (await outcomeOn(paying("0x3b9aca00"))).etherChange({ payee: PAYEE });
  ethAssert.ethEqual(changes, { payee: "1 gwei" });
  ethAssert.ethEqual(changes, { payee: ethMatch.weiEqual("1 gwei") });
  ethAssert.ethEqual("1 gwei", "1 gwei");
  for (const payee of ["1 apple", "1000000000"]) {
    expect(messageOf(() => ethAssert.ethEqual(changes, { payee }))).toContain("1 difference.");
  }
});

test("a wrong balance points out a call that a Safe could not make", async () => {
  const safe = new Interface(["event ExecutionFailure(bytes32, uint256)"]);
  const logs = [{ address: LOWER, ...safe.encodeEventLog("ExecutionFailure", [HELLO_HASH, 0]) }];
  const outcome = await outcomeOn(
    { ...paying("0x0"), eth_getTransactionReceipt: { ...RECEIPT, logs } },
    { labels: { safe: LOWER } },
  );
  const changes = await outcome.etherChange([PAYEE]);
  expect(messageOf(() => ethAssert.ethEqual(changes, [5]))).toContain(
    `a call by the Safe ${CHECKSUMMED} (safe) failed`,
  );
});

test("the rejection of a Promise that a predicate returns is handled", () => {
  const answer = Promise.reject(new Error("late"));
  const then = jest.spyOn(answer, "then");
  expect(messageOf(() => ethAssert.ethEqual(1n, () => answer))).toContain("returned a Promise, not true or false");
  expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
});
