import type { Signer } from "../../clients/library";
import { addressOfObject, signerOf, toAccount } from "../../clients/values";
import { isAddress } from "../../core/address";
import { isByteArray } from "../../core/bytes";
import { addressOfPrivateKey } from "../../core/curve";
import { type Hex, toBytes } from "../../core/hex";
import { hasContentInKeys } from "../../core/hidden-state";
import { isPlain, isRecord, type Members } from "../../core/objects";
import { isPrivateKey } from "../../core/private-key";
import type { Entries } from "./side";

const ADDRESS_KEYS: readonly PropertyKey[] = ["address", "target"];

/** What is left to compare of two values that stand for accounts. */
export type Accounts = { readonly areSame: boolean } | { readonly left: Entries; readonly right: Entries };

const sameAccount = (left: unknown, right: unknown): Accounts => ({ areSame: toAccount(left) === toAccount(right) });
const isBytesLike = (value: unknown): boolean => typeof value === "string" || isByteArray(value);

/** A `privateKey` that gives the address says nothing more than the address does. Any other does. */
function isKeyOf(address: Hex, key: PropertyKey, member: unknown): boolean {
  const bytes = key === "privateKey" ? toBytes(member) : undefined;
  return bytes !== undefined && isPrivateKey(bytes) && addressOfPrivateKey(bytes) === address.toLowerCase();
}

/** The address of an object that says nothing else, such as `{ address }`. A log or a struct is more than its address. */
function bareAddress(value: unknown): Hex | undefined {
  const address = addressOfObject(value);
  if (!address) return undefined;
  const repeatsAddress = (key: PropertyKey, member: unknown): boolean =>
    ADDRESS_KEYS.includes(key)
      ? isAddress(member) && toAccount(member) === toAccount(address)
      : isKeyOf(address, key, member);
  return Reflect.ownKeys(value as Members).every((key) => repeatsAddress(key, (value as Members)[key]))
    ? address
    : undefined;
}

/** What an object says of a signer, and the signer's own members of those names. */
function membersAgainst(signer: Members, { address }: Signer, record: Members): [Entries, Entries] {
  const owns = signerOf(record)?.owns;
  const [own, stated] = [new Map<unknown, unknown>(), new Map<unknown, unknown>()];
  for (const key of Reflect.ownKeys(record)) {
    if (owns?.(String(key)) || isKeyOf(address, key, record[key])) continue;
    const member = ADDRESS_KEYS.includes(key) && !isAddress(signer[key]) ? address : signer[key];
    // The same provider on both sides needs no look inside.
    if (member === record[key]) continue;
    stated.set(key, record[key]);
    if (member !== undefined) own.set(key, member);
  }
  return [own, stated];
}

function againstSigner(signer: unknown, other: unknown): Accounts | undefined {
  const known = signerOf(signer);
  // Two plain objects compare by all their keys.
  if (!known || !isRecord(other) || (known.owns && isPlain(other) && !isLive(other))) return undefined;
  if (isLive(other) || (!isPlain(other) && bareAddress(other))) return sameAccount(signer, other);
  if (!ADDRESS_KEYS.some((key) => Object.hasOwn(other, key)) || !hasContentInKeys(other)) return undefined;
  const [left, right] = membersAgainst(signer as Members, known, other);
  return { left, right };
}

/** A signer or contract of which only the address counts. */
function isLive(value: unknown): boolean {
  const signer = signerOf(value);
  return signer !== undefined && !signer.owns;
}

/** How the two compare as accounts, if they do. */
export function asAccounts(left: unknown, right: unknown): Accounts | undefined {
  if (!isRecord(left) && !isRecord(right)) return undefined;
  if (isBytesLike(left) || isBytesLike(right)) {
    const object = isBytesLike(left) ? right : left;
    return signerOf(object) || bareAddress(object) ? sameAccount(left, right) : undefined;
  }
  const isLeftSigner = isLive(left) || (!isLive(right) && signerOf(left) !== undefined);
  if (isLeftSigner) return againstSigner(left, right);
  if (signerOf(right)) {
    const turned = againstSigner(right, left);
    return turned && "left" in turned ? { left: turned.right, right: turned.left } : turned;
  }
  const both = [left, right] as Members[];
  const areBare =
    both.every(isRecord) && !both.every(isPlain) && both.every((one) => bareAddress(one) && hasContentInKeys(one));
  return areBare ? sameAccount(left, right) : undefined;
}

/** A method or a helper that a library put in a plain signer. It is no data, and no predicate. */
export function isMachinery(signer: Signer | undefined, key: unknown, member: unknown): boolean {
  return Boolean(signer?.owns?.(String(key))) && (typeof member === "function" || isRecord(member));
}
