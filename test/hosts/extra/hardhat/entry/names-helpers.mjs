import assert from "node:assert/strict";
import { expect } from "chai";

export async function failureOf(assertion) {
  try {
    await assertion();
  } catch (error) {
    return error.message;
  }
  assert.fail("It passed");
}

/** The name that a failure gives to an address, when it cannot tell which node the address is from. */
export function nameOf(account) {
  const address = account.target ?? account.address ?? account;
  try {
    expect(address).not.to.addressEqual(address);
  } catch ({ message }) {
    return new RegExp(`^Expected '${address}'(?: \\((.*?)\\))? not to be`).exec(message)[1];
  }
  assert.fail("It passed");
}
