// The list that `calls()` gives. Both kinds of trace fill it, so its rules hold on every node.
import type { Call } from "../../../types/transactions";
import { checksummed, ZERO_ADDRESS } from "../../core/address";
import type { Hex } from "../../core/hex";
import { CALLS, CREATIONS } from "../opcodes";

/** What is known of a call when it begins. `to` is missing for a creation that fails, which has no address. */
export type Beginning = Omit<Call, "to" | "output" | "depth"> & { readonly to?: Hex };
/** A call whose `output` is set when it ends. */
export type OpenCall = Omit<Call, "output"> & { output: Hex };

export function typeOfOpcode(op: unknown): Call["type"] | undefined {
  return CALLS.includes(op) || CREATIONS.includes(op) ? (String(op).toLowerCase() as Call["type"]) : undefined;
}

export const isCreation = (type: Call["type"]): boolean => type === "create" || type === "create2";

export class CallList {
  readonly calls: Call[] = [];
  /** A checksum costs a hash, and a long list has few addresses. */
  private readonly checksums = new Map<Hex, Hex>();

  begin(caller: Call | undefined, { type, from, to = ZERO_ADDRESS, value, input, reverted }: Beginning): OpenCall {
    const call: OpenCall = {
      type,
      from: this.checksummed(from),
      to: this.checksummed(to),
      value: caller && type === "delegatecall" ? caller.value : value,
      input,
      output: "0x",
      reverted,
      depth: caller ? caller.depth + 1 : 0,
    };
    this.calls.push(call);
    return call;
  }

  private checksummed(address: Hex): Hex {
    if (!this.checksums.has(address)) this.checksums.set(address, checksummed(address));
    return this.checksums.get(address) as Hex;
  }
}
