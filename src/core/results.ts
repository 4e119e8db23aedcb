// Decoded tuples that can be read both by position and by name: the `Result` of ethers 5 and 6, and web3.js's.
import { isRecord, type Members } from "./objects";

const WEB3_LENGTH = "__length__";
/** No tuple is near this long, so a longer array is not searched for names. */
const MAX_TUPLE_LENGTH = 4096;

/** The items of an array or of a decoded tuple. */
export function itemsOf(value: unknown): ArrayLike<unknown> | undefined {
  if (Array.isArray(value)) return value;
  const length = isRecord(value) && Object.hasOwn(value, WEB3_LENGTH) ? value[WEB3_LENGTH] : undefined;
  return Number.isSafeInteger(length) ? { ...(value as Members), length: length as number } : undefined;
}

function ethers6Entries(result: { toObject(): Members }): [string, unknown][] {
  try {
    // The one item of an array is named "_", which makes no struct of it.
    return Object.entries(result.toObject()).filter(([name]) => name !== "_");
  } catch {
    // It throws if a member has no name.
    return [];
  }
}

/** The members of a decoded tuple in their order, if each has a name. */
export function namedMembers(value: unknown): Map<string, unknown> | undefined {
  const length = itemsOf(value)?.length;
  if (!length || length > MAX_TUPLE_LENGTH) return undefined;
  const result = value as Members & { toObject(): Members };
  const entries =
    typeof result.toObject === "function"
      ? ethers6Entries(result)
      : Object.entries(result).filter(([name]) => name !== WEB3_LENGTH && !/^\d/.test(name));
  return entries.length === length ? new Map(entries) : undefined;
}
