// Only type-checked: the readers of a transaction's calls.
import { type Call, outcomeOf } from "eth-matchers";
import type { Contract } from "ethers";
import { type Hex, some, typeOf } from "./same.js";

export async function readers() {
  const outcome = await outcomeOf(1);
  const calls = await outcome.calls();
  typeOf(calls).is<Call[]>();
  typeOf(calls[0].to).is<Hex>();
  typeOf(await outcome.returnValue<bigint>(some<Contract>())).is<bigint>();
  const { half } = await outcome.returnValue(["function split() returns (uint256 half, bool odd)"]);
  // @ts-expect-error no source
  await outcome.returnValue();
  // @ts-expect-error no such type of call
  return calls[0].type === "selfdestruct" || half > 1n;
}
