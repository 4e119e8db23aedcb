// The objects of ethers 5. `library.ts` says what each method is for.
import { isAddress } from "../core/address";
import { SELECTOR_SIZE, WORD_SIZE } from "../core/bytes";
import { toBytes } from "../core/hex";
import { fromSignedHex } from "../core/integer";
import { isObject, isPlain } from "../core/objects";
import { type Library, type Send, senderFor } from "./library";

/** A longer array is no tuple, so it is not searched for names. */
const MAX_TUPLE_LENGTH = 4096;

export const ethers5 = {
  integer: (value) =>
    Object.hasOwn(value, "_hex") && value._isBigNumber === true && typeof value._hex === "string"
      ? fromSignedHex(value._hex)
      : undefined,

  signer(value) {
    if (typeof value.attach !== "function" || !isAddress(value.address)) return undefined;
    return { address: value.address, owns: isPlain(value) ? (key) => key === "attach" : undefined };
  },

  // A `Result` is an array with its names as further keys. web3.js 1 gives its structs so too.
  tuple(value) {
    if (!Array.isArray(value)) return undefined;
    return {
      items: value,
      members(isAsked) {
        const named = Object.entries(value.length > MAX_TUPLE_LENGTH ? [] : value).filter(([key]) => !/^\d/.test(key));
        return new Map(named.map(([key, item]) => [key === "_length" && isAsked("length") ? "length" : key, item]));
      },
      // A `Result` is frozen, and leaves out a name that arrays already have, such as `values`.
      losesName: (name) => Object.isFrozen(value) && name in [],
    };
  },

  // A `Result` without names cannot be told from any other array.
  isDecoded: (value) => Array.isArray(value) && Object.isFrozen(value) && Object.keys(value).length > value.length,

  // A contract, a factory or an `Interface`. This also reads the `Interface` of ethers 6.
  contract(value) {
    const abi = (isObject(value.interface) ? value.interface : value).fragments;
    if (!Array.isArray(abi)) return undefined;
    return "address" in value ? { abi, address: value.address } : { abi };
  },

  rpcSender(value) {
    if (value._isProvider !== true || typeof value.send !== "function") return undefined;
    return senderFor(value, (method, params) => (value as { send: Send }).send(method, params));
  },

  deployment: (value) => (isObject(value.deployTransaction) ? value.deployTransaction : undefined),

  // ethers 5 takes a call's revert data for its result, and gives this error for any result that it cannot decode.
  error(value) {
    if (value.code !== "CALL_EXCEPTION" || !("errorSignature" in value)) return undefined;
    const isErrorData = (toBytes(value.data)?.length ?? 0) % WORD_SIZE === SELECTOR_SIZE;
    return isErrorData ? undefined : { message: value.message, callToRetry: value.transaction ?? {} };
  },

  errorAbi: ({ errorSignature }) => (typeof errorSignature === "string" ? [`error ${errorSignature}`] : undefined),
} satisfies Library;
