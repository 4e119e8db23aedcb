import { isAddress } from "../core/address";
import { isObject, isPlain, isRecord, type Members } from "../core/objects";
import type { Library } from "./library";

const LENGTH = "__length__";

const isContract = (value: Members): boolean =>
  !isPlain(value) && isObject(value.options) && Array.isArray(value.options.jsonInterface);

function lengthOfResult(value: Members): number | undefined {
  if (Object.hasOwn(value, LENGTH)) return Number.isSafeInteger(value[LENGTH]) ? (value[LENGTH] as number) : undefined;
  // web3.js 1 deletes the length from what a call returns and from an event's values.
  if (isPlain(value) || value.constructor?.name !== "Result") return undefined;
  let length = 0;
  while (Object.hasOwn(value, length)) length++;
  return length || undefined;
}

export const web3: Library = {
  signer(value) {
    const address = isContract(value) && (value.options as Members).address;
    return isAddress(address) ? { address } : undefined;
  },

  tuple(value) {
    const length = isRecord(value) ? lengthOfResult(value) : undefined;
    if (length === undefined) return undefined;
    return {
      items: { ...value, length },
      // The positions are keys too, and a copy of a result has both.
      members: (isAsked) =>
        new Map(Object.entries(value).filter(([key]) => key !== LENGTH && (isAsked("0") || !/^\d/.test(key)))),
    };
  },
};
