import { ADDRESS_SIZE, toAccount } from "../core/address";
import { WORD_SIZE } from "../core/bytes";
import { type Hex, toBytes } from "../core/hex";
import { isRecord } from "../core/objects";
import { whyNotSized } from "../report/hex-faults";
import { showUnlessKey } from "../report/show";
import { refuseOversize } from "./limits";
import { refuse } from "./misuse";

function whyNotAccount(value: unknown): string[] {
  if (isRecord(value)) return ["Neither its target nor its address is an address."];
  if (toBytes(value)?.length === WORD_SIZE)
    return ["It has 32 bytes, but the first 12 are not zero, so it pads no address."];
  return whyNotSized(value, "an address", [ADDRESS_SIZE]);
}

/** Gives the lower-case address. */
export function readAccount(value: unknown, role: string): Hex {
  refuseOversize(value, role);
  return toAccount(value) ?? refuse(value, role, "an account", whyNotAccount(value), showUnlessKey);
}
