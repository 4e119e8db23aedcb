// The rules by which `ethEqual` compares a signer as its address. A contract counts as a signer here.
//
// There are two kinds of signer. A class instance, such as an ethers `Wallet`, is only its address. A plain object,
// such as a viem account, may also hold the test's own data, as `{ ...account, id: 1 }` does.
import { indexedHashOf, isRpcClient } from "../../clients";
import type { Signer } from "../../clients/library";
import { ADDRESS_KEYS, addressOfObject, signerOf, toAccount } from "../../clients/values";
import { isAddress } from "../../core/address";
import { isByteArray } from "../../core/bytes";
import { addressOfPrivateKey } from "../../core/curve";
import { matchDetailsOf } from "../../core/eth-match";
import { type Hex, toBytes } from "../../core/hex";
import { hasContentInKeys, mayHavePrivateState } from "../../core/instances";
import { isPlain, isRecord, type Members } from "../../core/objects";
import { isPrivateKey } from "../../core/private-key";
import type { Entries } from "./shapes";

/** The members that are left to compare. */
interface MemberPair {
  readonly received: Entries;
  readonly expected: Entries;
}

/**
 * Returns true or false if the addresses alone decide, and the members to compare if there is more than an address.
 * Returns undefined if the two values are not to be compared as accounts.
 */
export function compareAsAccounts(received: unknown, expected: unknown): boolean | MemberPair | undefined {
  // An address against a signer, or against a bare `{ address }`.
  if (isStringOrBytes(received)) return standsForAddress(expected) ? isSameAccount(received, expected) : undefined;
  if (isStringOrBytes(expected)) return standsForAddress(received) ? isSameAccount(received, expected) : undefined;
  if (!isRecord(received) || !isRecord(expected)) return undefined;

  // A signer that is a class instance, against any object.
  const [receivedSigner, expectedSigner] = [signerOf(received), signerOf(expected)];
  if (isInstance(receivedSigner) && isInstance(expectedSigner)) return isSameAccount(received, expected);
  if (isInstance(receivedSigner)) return compareSignerWithObject(received, expected);
  if (isInstance(expectedSigner)) return swapSides(compareSignerWithObject(expected, received));

  // A signer that is a plain object, against a class instance. Two plain objects are compared by all their keys.
  if (receivedSigner) return isPlain(expected) ? undefined : compareSignerWithObject(received, expected);
  if (expectedSigner) return isPlain(received) ? undefined : swapSides(compareSignerWithObject(expected, received));

  // Two objects that hold only an address, unless both are plain or both may hold more.
  if ([received, expected].every(isPlain) || [received, expected].every(mayHavePrivateState)) return undefined;
  const holdOnlyAddresses = [received, expected].every((object) => isBareAddress(object) && hasContentInKeys(object));
  return holdOnlyAddresses ? isSameAccount(received, expected) : undefined;
}

/** True for an object that may be compared as an account or as an indexed hash, whatever else it holds. */
export const dependsOnSubject = (value: unknown): boolean =>
  isRecord(value) && (addressOfObject(value) !== undefined || indexedHashOf(value) !== undefined);

const isStringOrBytes = (value: unknown): boolean => typeof value === "string" || isByteArray(value);
const standsForAddress = (value: unknown): boolean => signerOf(value) !== undefined || isBareAddress(value);
const isSameAccount = (left: unknown, right: unknown): boolean => toAccount(left) === toAccount(right);
/** Only a signer that is a plain object has `owns`, which tells its library's members from the test's. */
const isInstance = (signer: Signer | undefined): boolean => signer !== undefined && !signer.owns;

function swapSides(result: boolean | MemberPair | undefined): boolean | MemberPair | undefined {
  return typeof result === "object" ? { received: result.expected, expected: result.received } : result;
}

/** True for a `privateKey` member that is the key of `address`. Such a member adds nothing to the address. */
function isOwnPrivateKey(address: Hex, name: PropertyKey, member: unknown): boolean {
  const bytes = name === "privateKey" ? toBytes(member) : undefined;
  return bytes !== undefined && isPrivateKey(bytes) && addressOfPrivateKey(bytes) === address.toLowerCase();
}

/** True for an object that holds an address and nothing else. A log or a struct is more than its address. */
function isBareAddress(value: unknown): boolean {
  const address = addressOfObject(value);
  if (!address) return false;
  const object = value as Members;
  return Reflect.ownKeys(object).every((name) =>
    ADDRESS_KEYS.includes(name)
      ? isAddress(object[name]) && isSameAccount(object[name], address)
      : isOwnPrivateKey(address, name, object[name]),
  );
}

/** Each member of the object must equal the signer's member of that name. The signer is given as `received`. */
function compareSignerWithObject(signer: Members, object: Members): boolean | MemberPair | undefined {
  if (!isPlain(object) && isBareAddress(object)) return isSameAccount(signer, object);
  if (!ADDRESS_KEYS.some((name) => Object.hasOwn(object, name)) || !hasContentInKeys(object)) return undefined;

  const { address } = signerOf(signer) as Signer;
  const isLibraryMember = signerOf(object)?.owns;
  const signerMembers = new Map<unknown, unknown>();
  const objectMembers = new Map<unknown, unknown>();
  for (const name of Reflect.ownKeys(object)) {
    if (isLibraryMember?.(String(name)) || isOwnPrivateKey(address, name, object[name])) continue;
    // An ethers 6 contract has its address in `target`, and still equals `{ address }`.
    const signerMember = ADDRESS_KEYS.includes(name) && !isAddress(signer[name]) ? address : signer[name];
    // The same provider on both sides is equal, although its content cannot be compared.
    if (signerMember === object[name]) continue;
    objectMembers.set(name, object[name]);
    if (signerMember !== undefined) signerMembers.set(name, signerMember);
  }
  return { received: signerMembers, expected: objectMembers };
}

const isMethod = (value: unknown): boolean => typeof value === "function" && !matchDetailsOf(value);

/**
 * True for what a library put in a plain signer to make it work: a method, a client, or a group of methods such as
 * viem's `nonceManager` or `contract.read`. A member that holds data, such as a smart account's `factory`, is not one.
 */
export function isLibraryHelper(signer: Signer | undefined, name: unknown, member: unknown): boolean {
  if (!signer?.owns?.(String(name))) return false;
  return isMethod(member) || (isRecord(member) && (isRpcClient(member) || Object.values(member).every(isMethod)));
}
