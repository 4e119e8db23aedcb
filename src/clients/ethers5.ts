import { isAddress } from "../core/address";
import { fromSignedHex } from "../core/integer";
import { isPlain } from "../core/objects";
import type { Library } from "./library";

/** No tuple is near this long, so a longer array is not searched for names. */
const MAX_TUPLE_LENGTH = 4096;

export const ethers5: Library = {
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
      // It is frozen, and gives no member a name that arrays have, such as `values`.
      losesName: (name) => Object.isFrozen(value) && name in [],
    };
  },
};
