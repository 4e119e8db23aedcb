// The objects of ethers 6. `library.ts` says what each method is for.
import { isAddress } from "../core/address";
import type { Hex } from "../core/hex";
import { parseInteger } from "../core/integer";
import { isObject, isPlain, type Members } from "../core/objects";
import { type Library, MAX_TUPLE_LENGTH, type Send, senderFor } from "./library";

interface Result extends ArrayLike<unknown> {
  slice(start: number, end: number): Result;
  toObject(): Members;
}

interface Provider {
  send(method: string, params: readonly unknown[]): Promise<unknown>;
}

/** `toObject` throws if any member has no name, so each member is sliced out and converted alone. */
function nameAt(result: Result, index: number): string | undefined {
  try {
    const [name] = Object.keys(result.slice(index, index + 1).toObject());
    // ethers names the only item of an array "_". Such an array is no struct.
    return name === "_" ? undefined : name;
  } catch {
    return undefined;
  }
}

function membersOf(result: Result): Map<string, unknown> {
  const members = new Map<string, unknown>();
  if (result.length > MAX_TUPLE_LENGTH) return members;
  for (let index = 0; index < result.length; index++) {
    const name = nameAt(result, index);
    if (name) members.set(name, result[index]);
  }
  return members;
}

// A contract is a Proxy that looks up every unknown key in its ABI, which is slow. So only own keys are checked.
const isContract = (value: Members): boolean => Object.hasOwn(value, "runner") && Object.hasOwn(value, "interface");

const isResult = (value: Members): boolean => Array.isArray(value) && typeof value.toObject === "function";

/**
 * The `provider` of a signer, contract, response or receipt, in ethers 5 or 6.
 * In ethers 6, the `provider` of a provider is that provider itself.
 */
function providerOf(value: Members): unknown {
  const holder = isContract(value) ? value.runner : value;
  return isObject(holder) ? holder.provider : undefined;
}

/** After `factory.attach(proxy)`, a contract's `target` is the other contract, or a signer, and not an address. */
function addressOfTarget(target: unknown): Hex | undefined {
  if (isObject(target) && isContract(target)) return addressOfTarget(target.target);
  const address = isObject(target) ? target.address : target;
  return isAddress(address) ? address : undefined;
}

/** Makes ethers, and `ethEqual`, take an object with a `hash` for an `Indexed`. */
export const markAsIndexed = (value: object): object => Object.defineProperty(value, "_isIndexed", { value: true });

export const ethers6 = {
  // A `Typed`. `Typed.uint256("7")` keeps the string, and its type says that the string is an integer.
  wrapped(value) {
    if (!Object.hasOwn(value, "_typedSymbol") || value._typedSymbol !== Symbol.for("_ethers_typed")) return undefined;
    const isIntegerText = typeof value.value === "string" && /^u?int/.test(String(value.type));
    return { value: (isIntegerText ? parseInteger(value.value as string) : undefined) ?? value.value };
  },

  signer(value) {
    const address = isContract(value) && addressOfTarget(value.target);
    return address ? { address } : undefined;
  },

  tuple(value) {
    if (!isResult(value)) return undefined;
    const result = value as unknown as Result;
    // `toObject` leaves out a name that every object has, such as `constructor`.
    return { items: result, members: () => membersOf(result), losesName: (name) => name in {} };
  },

  isDecoded: isResult,

  // ethers 5 has `_isIndexed` too.
  indexed: (value) => (Object.hasOwn(value, "_isIndexed") ? { hash: value.hash } : undefined),

  // The getter `s` throws for a value in the upper half of the curve's order. `_s` does not.
  signature: (value) => ("networkV" in value ? { r: value.r, s: value._s ?? value.s, v: value.v } : undefined),

  // For an array of tuples, a `ParamType` keeps the components in its innermost `arrayChildren`.
  components(parameter) {
    let element = parameter;
    // The length of the type bounds the loop, in case `arrayChildren` is a cycle.
    for (let level = 0; level < String(parameter.type).length && isObject(element.arrayChildren); level++) {
      element = element.arrayChildren;
    }
    return element.components ?? undefined;
  },

  // A `Fragment` or a `ParamType`, in ethers 5 too.
  isFragment: (value) => !isPlain(value) && typeof value.format === "function" && typeof value.type === "string",

  isMethod: (value) => Object.hasOwn(value, "staticCall") && Object.hasOwn(value, "_contract"),

  // A factory has a runner and an interface too, but no target.
  contract(value) {
    const abi = isContract(value) && isObject(value.interface) && value.interface.fragments;
    if (!Array.isArray(abi)) return undefined;
    return Object.hasOwn(value, "target") ? { abi, address: value.target } : { abi };
  },

  rpcSender(value) {
    const provider = providerOf(value);
    if (!isObject(provider) || typeof provider.send !== "function" || !("getBlockNumber" in provider)) return undefined;
    const send: Send = (method, params) => (provider as unknown as Provider).send(method, params);
    // Only a `JsonRpcProvider` has this method.
    return senderFor(provider, Object.assign(send, { isSlowOnLargeAnswers: "_getConnection" in provider }));
  },

  // A `FallbackProvider`. The one in ethers 5 has the same `providerConfigs`, but no `provider` member.
  backends(value) {
    const provider = providerOf(value) ?? value;
    if (!isObject(provider) || !("getBlockNumber" in provider)) return undefined;
    const configs = provider.providerConfigs;
    return Array.isArray(configs) ? { provider, backends: configs.map((config) => config.provider) } : undefined;
  },

  deployment(value) {
    if (!isContract(value) || typeof value.deploymentTransaction !== "function") return undefined;
    return (value as { deploymentTransaction(): Members | null }).deploymentTransaction() ?? undefined;
  },

  // A `Transaction`, which is what ethers signs.
  isUnsent: (value) => "unsignedSerialized" in value,

  // The receipt in this error is the replacement's, so it is left out. ethers 5 has the same code.
  error: (value) => (value.code === "TRANSACTION_REPLACED" ? { message: value.message } : undefined),

  errorAbi(value) {
    const signature = isObject(value.revert) && value.revert.signature;
    return typeof signature === "string" ? [`error ${signature}`] : undefined;
  },
} satisfies Library;
