import { addressOfObject } from "../clients/values";
import { ADDRESS_SIZE, addressInBytes, isAddress } from "../core/address";
import { WORD_SIZE } from "../core/bytes";
import type { Hex } from "../core/hex";
import { isRecord } from "../core/objects";
import { whyNotSized } from "../report/hex-faults";
import { showAsAccount } from "../report/show";
import { bytesOf } from "./bytes";
import { refuseOversize } from "./limits";
import { refuse } from "./misuse";

function whyNotAccount(value: unknown, bytes: Uint8Array | undefined): string[] {
  if (isRecord(value)) return ["Neither its target nor its address is an address."];
  if (bytes?.length === WORD_SIZE) return ["It has 32 bytes, but the first 12 are not zero, so it pads no address."];
  return whyNotSized(value, "an address", [ADDRESS_SIZE]);
}

/** Gives the lower-case address. */
export function readAccount(value: unknown, role: string): Hex {
  const member = addressOfObject(value);
  if (member) return member.toLowerCase() as Hex;
  const bytes = bytesOf(value, role);
  const address = bytes && addressInBytes(bytes);
  return address ?? refuse(value, role, "an account", whyNotAccount(value, bytes), showAsAccount);
}

/** The value itself, if it is a string of `0x` and 40 digits. */
export function addressOf(value: unknown, role: string): Hex | undefined {
  if (isAddress(value)) return value;
  refuseOversize(value, role);
  return undefined;
}
