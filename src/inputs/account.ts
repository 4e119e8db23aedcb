// Reads an account: an address, a word that pads one, or a signer or contract of a client library.
import { addressOfObject } from "../clients/values";
import { ADDRESS_SIZE, addressInBytes, isAddress } from "../core/address";
import { WORD_SIZE } from "../core/bytes";
import type { Hex } from "../core/hex";
import { isRecord } from "../core/objects";
import { whyNotSized } from "../report/hex-faults";
import { bytesOf } from "./bytes";
import { refuseOversize } from "./limits";
import { refuse } from "./misuse";
import { refuseTransaction } from "./return-value";

function whyNotAccount(value: unknown, bytes: Uint8Array | undefined): string[] {
  if (isRecord(value)) return ["Neither its target nor its address is an address."];
  if (bytes?.length === WORD_SIZE) return ["It has 32 bytes, but the first 12 are not zero, so it pads no address."];
  return whyNotSized(value, "an address", [ADDRESS_SIZE]);
}

/** Returns the address in lower case, or throws a `Misuse`. */
export function readAccount(value: unknown, role: string): Hex {
  const ownAddress = addressOfObject(value);
  if (ownAddress) return ownAddress.toLowerCase() as Hex;
  const bytes = bytesOf(value, role);
  const address = bytes && addressInBytes(bytes);
  if (address) return address;
  refuseTransaction(value, role);
  return refuse(value, role, "an account", whyNotAccount(value, bytes));
}

/** Returns the value if it is `0x` and 40 hex digits, and otherwise undefined. Throws only if the value is too large. */
export function addressOf(value: unknown, role: string): Hex | undefined {
  if (isAddress(value)) return value;
  refuseOversize(value, role);
  return undefined;
}
