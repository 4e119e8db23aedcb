import { isAddress } from "../core/address";
import { parseInteger } from "../core/integer";
import { isObject, type Members } from "../core/objects";
import type { Library } from "./library";

interface Result extends ArrayLike<unknown> {
  slice(start: number, end: number): Result;
  toObject(): Members;
}

interface Provider {
  send(method: string, params: readonly unknown[]): Promise<unknown>;
}

/** No tuple is near this long, and asking for a name that is not there is slow. */
const MAX_TUPLE_LENGTH = 4096;

/** `toObject` throws if any member has no name, so each is asked alone. */
function nameAt(result: Result, index: number): string | undefined {
  try {
    const [name] = Object.keys(result.slice(index, index + 1).toObject());
    // The one item of an array is named "_", which makes no struct of it.
    return name === "_" ? undefined : name;
  } catch {
    return undefined;
  }
}

function membersOf(result: Result): Map<string, unknown> {
  const members = new Map<string, unknown>();
  for (let index = 0; index < result.length && result.length <= MAX_TUPLE_LENGTH; index++) {
    const name = nameAt(result, index);
    if (name) members.set(name, result[index]);
  }
  return members;
}

// A contract is a proxy that looks any other name up in its ABI, slowly. So marks are sought among own keys.
const isContract = (value: Members): boolean => Object.hasOwn(value, "runner") && Object.hasOwn(value, "interface");

export const ethers6 = {
  wrapped(value) {
    if (!Object.hasOwn(value, "_typedSymbol") || value._typedSymbol !== Symbol.for("_ethers_typed")) return undefined;
    const isIntegerText = typeof value.value === "string" && /^u?int/.test(String(value.type));
    return { value: (isIntegerText ? parseInteger(value.value as string) : undefined) ?? value.value };
  },

  signer: (value) => (isContract(value) && isAddress(value.target) ? { address: value.target } : undefined),

  tuple(value) {
    if (!Array.isArray(value) || typeof value.toObject !== "function") return undefined;
    // `toObject` leaves out a name that every object has.
    return { items: value, members: () => membersOf(value as unknown as Result), losesName: (name) => name in {} };
  },

  // ethers 5 has the same mark.
  indexed: (value) => (Object.hasOwn(value, "_isIndexed") ? { hash: value.hash } : undefined),

  // `s` throws when it is high, and `_s` does not.
  signature: (value) => ("networkV" in value ? { r: value.r, s: value._s ?? value.s, v: value.v } : undefined),

  components(parameter) {
    let element = parameter;
    for (let level = 0; level < String(parameter.type).length && isObject(element.arrayChildren); level++) {
      element = element.arrayChildren;
    }
    return element.components ?? undefined;
  },

  isMethod: (value) => Object.hasOwn(value, "staticCall") && Object.hasOwn(value, "_contract"),

  // A factory has these marks too, and no target.
  contract(value) {
    const abi = isContract(value) && isObject(value.interface) && value.interface.fragments;
    if (!Array.isArray(abi)) return undefined;
    return Object.hasOwn(value, "target") ? { abi, address: value.target } : { abi };
  },

  // A provider is its own `provider`. The signers and contracts of ethers 5 have theirs under that name too.
  rpcSender(value) {
    const holder = isContract(value) ? value.runner : value;
    const provider = isObject(holder) && holder.provider;
    if (!isObject(provider) || typeof provider.send !== "function" || !("getBlockNumber" in provider)) return undefined;
    return (method, params) => (provider as unknown as Provider).send(method, params);
  },

  deployment(value) {
    const isDeployable = isContract(value) && typeof value.deploymentTransaction === "function";
    return (
      (isDeployable && (value as { deploymentTransaction(): Members | null }).deploymentTransaction()) || undefined
    );
  },

  // Its receipt is another transaction's. ethers 5 has the same code.
  error: (value) => (value.code === "TRANSACTION_REPLACED" ? { message: value.message } : undefined),

  errorAbi(value) {
    const signature = isObject(value.revert) && value.revert.signature;
    return typeof signature === "string" ? [`error ${signature}`] : undefined;
  },
} satisfies Library;
