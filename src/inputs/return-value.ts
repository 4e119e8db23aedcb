// A common mistake: `expect(await counter.increment()).to.ethEqual(2)`. A write gives a transaction, and never the
// function's return value. The two always differ, so the check would always pass under `.not`.
import { isAnyReceipt, responseOf } from "../clients/receipt";
import { signerOf } from "../clients/values";
import { isOutcome } from "../core/execution";
import { isRecord } from "../core/objects";
import { Misuse } from "./misuse";

const READ_IT = [
  "A write does not give the function's return value. Read it with await (await outcomeOf(write)).returnValue(contract).",
  "Or simulate the call: contract.f.staticCall(…) in ethers 6, contract.callStatic.f(…) in ethers 5,",
  "(await contract.simulate.f([…])).result in viem, or contract.methods.f(…).call() in web3.js.",
];

/** Throws if `value`, which stands where a number or another return value belongs, is a transaction or its result. */
export function refuseTransaction(value: unknown, role: string): void {
  // A contract that was just deployed carries its transaction, but stands for its address.
  if (!isRecord(value) || signerOf(value)) return;
  if (isOutcome(value)) {
    throw new Misuse(`${role} is the outcome of a transaction or a call, not a return value`, [
      "What a read returned is in outcome.value.",
      ...READ_IT,
    ]);
  }
  if (isAnyReceipt(value)) throw new Misuse(`${role} is a transaction receipt, not a return value`, READ_IT);
  if (responseOf(value)) throw new Misuse(`${role} is a transaction response, not a return value`, READ_IT);
}
