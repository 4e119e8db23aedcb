import { checksummed, isAddress } from "../../core/address";
import { labelSuffix } from "../../report/labels";
import { show } from "../../report/show";

/** An address inside a sentence: checksummed, without quotes, and with its label. A log's address may be any value. */
export function showAddress(address: unknown): string {
  return isAddress(address) ? checksummed(address) + labelSuffix(address) : show(address);
}
