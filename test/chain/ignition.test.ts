// The errors of Hardhat Ignition that the host test cannot cause, in the words of its source.
import { outcomeOf } from "../../src";
import { errorData } from "../support/transactions";
import { HASH, RECEIPT, refusal, scripted } from "./scripted-node";

const failing = (text) =>
  new Error(`The deployment wasn't successful, there were failures:\n\nFailures:\n\n  * Main#Vault/1: ${text}`);

test("the node gives the revert data of a transaction that Ignition mined", async () => {
  const revertData = errorData("Short", 1, 5);
  const client = scripted({
    eth_getTransactionReceipt: { ...RECEIPT, status: "0x0", logs: [] },
    eth_call: refusal("execution reverted", revertData),
  });
  expect(await outcomeOf(failing(`Transaction ${HASH} reverted`), { client })).toMatchObject({
    hash: HASH,
    revertData,
  });
});

test.each(["Static call failed with error: Invalid data returned", "Execution failed with error: no factory"])(
  "%s is no revert",
  async (text) => {
    const error = failing(text);
    await expect(outcomeOf(error)).rejects.toBe(error);
  },
);
