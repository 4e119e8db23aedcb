// Reads the `labels` option.
import { toAccount, unwrap } from "../clients/values";
import type { Label } from "../core/execution";
import { isPlain, isRecord } from "../core/objects";
import { Misuse, refusePromise } from "../inputs/misuse";
import { sourceOf } from "../inputs/source";
import { show } from "../report/show";
import { kindOf } from "../report/text";

const ABI_ITEM_TYPES: readonly unknown[] = ["function", "event", "error", "constructor", "fallback", "receive"];
const HUMAN_READABLE_ITEM = /[({]/;

/** Tells an ABI from another array, such as one of signers. Old compilers give a function no `type`. */
function isAbiItem(item: unknown): boolean {
  if (typeof item === "string") return HUMAN_READABLE_ITEM.test(item);
  return isRecord(item) && (ABI_ITEM_TYPES.includes(item.type) || Array.isArray(item.inputs));
}

/** Only the address and the ABI are kept, and a refused value is never shown. So a wallet's key cannot be printed. */
function readLabel(name: string, value: unknown): Label {
  const address = toAccount(value);
  const source = sourceOf(value);
  const isAbi = source !== undefined && source.abi.length > 0 && source.abi.every(isAbiItem);
  // A contract may have an ENS name or no address yet. In `{ address, abi }`, a bad address is a mistake.
  const hasBadAddress = !address && source?.address !== undefined && isPlain(value as object);
  if (isAbi && !hasBadAddress) return { name, address, abi: source.abi };
  if (address) return { name, address };
  const role = `the label ${show(name)}`;
  refusePromise(value, role);
  throw new Misuse(`${role}, ${kindOf(value)}, is not an account, a contract or an ABI`);
}

export function readLabels(labels: unknown): Label[] {
  if (labels === undefined) return [];
  if (!isRecord(labels) || !isPlain(labels)) {
    refusePromise(labels, "the option labels");
    throw new Misuse(`the option labels, ${kindOf(labels)}, is not a plain object of names`, [
      "Pass it as { labels: { alice, token } }.",
    ]);
  }
  return Object.entries(labels).map(([name, value]) => readLabel(name, unwrap(value)));
}

/** An added label replaces one of the same name. */
export function mergeLabels(base: readonly Label[], added: readonly Label[]): readonly Label[] {
  const addedNames = new Set(added.map(({ name }) => name));
  return [...base.filter(({ name }) => !addedNames.has(name)), ...added];
}
