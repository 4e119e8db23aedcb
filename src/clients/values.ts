// Reads integers, accounts and decoded tuples, whichever library made them.
import { addressInBytes, isAddress } from "../core/address";
import { type Hex, toBytes } from "../core/hex";
import { isObject, isPlain, isRecord, type Members } from "../core/objects";
import { bigNumberValueOf, contractOf, librarySignerOf, libraryTupleOf, wrappedValueOf } from ".";
import type { Signer, Tuple } from "./library";

/** The names of a signer's methods, such as `signMessage` and `sendTransaction`. */
const SIGNER_METHOD = /^(getAddress|encrypt|connect|sign|send)/;

/** The value inside an ethers `Typed`. Any other value is given back as it is. */
export function unwrap(value: unknown): unknown {
  const wrapped = isObject(value) && !Array.isArray(value) && wrappedValueOf(value);
  return wrapped ? wrapped.value : value;
}

/** The value of a `bigint`, a safe-integer `number` or a library's big number. */
export function toInteger(value: unknown): bigint | undefined {
  if (typeof value === "bigint") return value;
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  return isObject(value) ? bigNumberValueOf(value) : undefined;
}

/** An ethers 6 contract has its address in `target`. Every other library uses `address`. */
export const ADDRESS_KEYS: readonly PropertyKey[] = ["target", "address"];

const addressMember = (value: Members): Hex | undefined => ADDRESS_KEYS.map((key) => value[key]).find(isAddress);

/** The signers of ethers, Hardhat and web3.js, and those that users write, share only their methods. */
const canSign = (value: Members): boolean =>
  typeof value.getAddress === "function" || typeof value.signTransaction === "function";

/** A smart account's signer holds the signer of its owner, whose address is another. */
const OWNER = /owner|original|admin/i;
const MAX_WRAPPERS = 4;

/**
 * The address of the signer inside a wrapper such as ethers' `NonceManager`, whose own `getAddress` is asynchronous.
 * A wrapper that also holds a contract or another account may stand for that one, and so has no address here.
 */
function wrappedAddress(wrapper: Members, depth = 0): Hex | undefined {
  if (depth === MAX_WRAPPERS || !canSign(wrapper) || contractOf(wrapper)) return undefined;
  const accounts = Object.entries(wrapper).flatMap(([key, member]) => {
    if (!isRecord(member)) return isAddress(member) ? [undefined] : [];
    const address = ownAddressOf(member) ?? wrappedAddress(member, depth + 1);
    const isInnerSigner = canSign(member) && !contractOf(member) && !OWNER.test(key);
    return address ? [isInnerSigner ? address : undefined] : [];
  });
  return accounts.length === 1 ? accounts[0] : undefined;
}

const ownAddressOf = (value: Members): Hex | undefined => librarySignerOf(value)?.address ?? addressMember(value);

/** Recognises a signer or a contract. A log or a struct that merely has an address is neither. */
export function signerOf(value: unknown): Signer | undefined {
  if (!isRecord(value)) return undefined;
  const known = librarySignerOf(value);
  if (known || !canSign(value)) return known;
  const address = addressMember(value) ?? wrappedAddress(value);
  // A member such as `sender` or `signature` starts like a method, but is the test's data.
  const isSignerMethod = (key: string): boolean => SIGNER_METHOD.test(key) && typeof value[key] === "function";
  return address && { address, owns: isPlain(value) ? isSignerMethod : undefined };
}

/** The address of a signer, of a contract, or of any other object that has one, such as a log. */
export function addressOfObject(value: unknown): Hex | undefined {
  return isRecord(value) ? (ownAddressOf(value) ?? wrappedAddress(value)) : undefined;
}

/** The lower-case address of 20 bytes, of a padded word, or of an object that has one. */
export function toAccount(value: unknown): Hex | undefined {
  const bytes = toBytes(addressOfObject(value) ?? value);
  return bytes && addressInBytes(bytes);
}

/** An array or a decoded tuple. */
export function tupleOf(value: unknown): Tuple | undefined {
  return isObject(value) ? libraryTupleOf(value) : undefined;
}

export function itemsOf(value: unknown): ArrayLike<unknown> | undefined {
  return Array.isArray(value) ? value : tupleOf(value)?.items;
}

/** The members of a decoded tuple in their order, if each has a name. */
export function namedMembers(value: unknown): Map<string, unknown> | undefined {
  const tuple = tupleOf(value);
  if (!tuple) return undefined;
  const members = tuple.members();
  return members.size > 0 && members.size === tuple.items.length ? members : undefined;
}

/** A decoded tuple that has names, as an object. Any other value stays as it is. */
export function byName(value: unknown): unknown {
  // ethers 5 renames a member `length` to `_length`. Asking for `length` undoes that.
  const members = tupleOf(value)?.members((name) => name === "length");
  return members?.size ? Object.fromEntries(members) : value;
}
