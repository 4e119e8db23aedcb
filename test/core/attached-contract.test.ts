import { Contract, Wallet } from "ethers";
import { ethAssert } from "../../src";
import { messageOf } from "../support/cases";
import { CHECKSUMMED, KEY } from "../support/values";

const contract = new Contract(CHECKSUMMED, []);

test.each([
  ["a contract", contract],
  ["a contract that is attached to one", contract.attach(contract)],
  ["a signer", new Wallet(KEY)],
])("a contract that is attached to %s is the account that ethers gives for it", async (_name, target) => {
  const attached = contract.attach(target);
  const address = await attached.getAddress();
  expect(messageOf(() => ethAssert.not.addressEqual(attached, address))).toBe(
    `Expected '${address}' not to be the same account as '${address}'`,
  );
});

test("a contract that is attached to an address that must be awaited is no account", () => {
  const attached = contract.attach({ getAddress: async () => CHECKSUMMED });
  expect(messageOf(() => ethAssert.addressEqual(attached, CHECKSUMMED))).toContain("is not an account");
});
