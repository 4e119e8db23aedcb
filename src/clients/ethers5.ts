// The objects of ethers 5. `library.ts` says what each method is for.
import { isAddress } from "../core/address";
import { SELECTOR_SIZE, WORD_SIZE } from "../core/bytes";
import { toBytes } from "../core/hex";
import { fromSignedHex } from "../core/integer";
import { isObject, isPlain } from "../core/objects";
import { type Library, MAX_TUPLE_LENGTH, type Send, senderFor } from "./library";

export const ethers5 = {
  integer: (value) =>
    Object.hasOwn(value, "_hex") && value._isBigNumber === true && typeof value._hex === "string"
      ? fromSignedHex(value._hex)
      : undefined,

  signer(value) {
    if (typeof value.attach !== "function" || !isAddress(value.address)) return undefined;
    return { address: value.address, owns: isPlain(value) ? (key) => key === "attach" : undefined };
  },

  // A `Result` is an array that has its member names as extra keys. The structs of web3.js 1 have the same form.
  tuple(value) {
    if (!Array.isArray(value)) return undefined;
    return {
      items: value,
      members(isWanted) {
        if (value.length > MAX_TUPLE_LENGTH) return new Map();
        const named = Object.entries(value).filter(([key]) => !/^\d/.test(key));
        // ethers 5 renames a member `length` to `_length`.
        return new Map(named.map(([key, item]) => [key === "_length" && isWanted?.("length") ? "length" : key, item]));
      },
      // A `Result` is frozen, and leaves out a name that arrays already have, such as `values`.
      losesName: (name) => Object.isFrozen(value) && name in Array.prototype,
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
    const send: Send = (method, params) => (value as { send: Send }).send(method, params);
    // The provider of hardhat-ethers 2 has a URL too, which it does not use.
    const isHttp = isObject(value.connection) && /^http/i.test(String(value.connection.url)) && !value._hardhatProvider;
    return senderFor(value, Object.assign(send, { isSlowOnLargeAnswers: isHttp }));
  },

  deployment: (value) => (isObject(value.deployTransaction) ? value.deployTransaction : undefined),

  // ethers 5 treats a call's revert data as its result, and throws this error for any result that it cannot decode.
  // Unless the data has the size of an encoded error, only a second call can show whether the first one reverted.
  error(value) {
    if (value.code !== "CALL_EXCEPTION" || !("errorSignature" in value)) return undefined;
    const isErrorData = (toBytes(value.data)?.length ?? 0) % WORD_SIZE === SELECTOR_SIZE;
    return isErrorData ? undefined : { message: value.message, callToRetry: value.transaction ?? {} };
  },

  errorAbi: ({ errorSignature }) => (typeof errorSignature === "string" ? [`error ${errorSignature}`] : undefined),
} satisfies Library;
