// Reads the answer of `callTracer`, and evens out what nodes write differently.
import type { Call } from "../../../types/transactions";
import { quantityOf } from "../../clients/receipt";
import { isAddress } from "../../core/address";
import { type Hex, isPrefixedHex } from "../../core/hex";
import { isRecord, type Members } from "../../core/objects";
import { Misuse } from "../../inputs/misuse";
import { haltOfCall } from "../trace";
import { CallList, isCreation, typeOfOpcode } from "./call-list";

function malformed(field: string): never {
  throw new Misuse(`the node's call trace has a call without a valid "${field}"`);
}

function addressIn(frame: Members, field: string): Hex {
  const value = frame[field];
  return isAddress(value) ? value : malformed(field);
}

/** Empty bytes may be left out. */
function bytesIn(frame: Members, field: string): Hex {
  const value = frame[field] ?? "0x";
  return isPrefixedHex(value) && value.length % 2 === 0 ? (value.toLowerCase() as Hex) : malformed(field);
}

function addCalls(list: CallList, frame: Members, caller?: Call): void {
  // SELFDESTRUCT sends ether, but runs no code.
  if (caller && frame.type === "SELFDESTRUCT") return;
  const type = typeOfOpcode(frame.type) ?? malformed("type");
  const error = frame.error ? String(frame.error) : undefined;
  const call = list.begin(caller, {
    type,
    from: addressIn(frame, "from"),
    to: error && isCreation(type) ? undefined : addressIn(frame, "to"),
    value: quantityOf(frame.value ?? 0) ?? malformed("value"),
    input: bytesIn(frame, "input"),
    reverted: error !== undefined,
  });
  if (!error || !haltOfCall(error)) call.output = bytesIn(frame, "output");
  const inner = frame.calls ?? [];
  if (!Array.isArray(inner) || !inner.every(isRecord)) malformed("calls");
  for (const each of inner) addCalls(list, each, call);
}

export function readCallTrace(top: Members): Call[] {
  const list = new CallList();
  addCalls(list, top);
  return list.calls;
}
