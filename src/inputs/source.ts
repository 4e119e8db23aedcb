// Reads a "source", which is the contract or the bare ABI that declares events, errors and functions, and finds items in it.
import { contractOf } from "../clients";
import type { Contract } from "../clients/library";
import { toAccount } from "../clients/values";
import type { Signature } from "../core/abi/type";
import { isAddress } from "../core/address";
import type { Hex } from "../core/hex";
import { isRecord } from "../core/objects";
import { show } from "../report/show";
import { excerpt, listed, quote } from "../report/text";
import { type AbiItem, readItem } from "./abi-item";
import { parseSignature } from "./abi-syntax";
import { refuseOversize } from "./limits";
import { attempt, Misuse, refuse } from "./misuse";

export type Kind = "event" | "error" | "function";

const DECLARATION = /^\s*(event|error|function)\s+([\w$]+)/;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The items of an ABI that is given as an array, as JSON or as an ethers `Interface`. */
function abiOf(value: unknown): readonly unknown[] | undefined {
  const abi = typeof value === "string" ? parseJson(value) : value;
  return Array.isArray(abi) ? abi : contractOf(abi)?.abi;
}

/** Takes a contract, an ABI or `{ address, abi }`, each also as JSON text. Returns undefined for any other value. */
export function sourceOf(value: unknown): Contract | undefined {
  const source = typeof value === "string" ? parseJson(value) : value;
  if (Array.isArray(source)) return { abi: source };
  const contract = contractOf(source);
  if (contract || !isRecord(source)) return contract;
  const abi = abiOf(source.abi);
  return abi && contractOf({ ...source, abi });
}

export function readSource(value: unknown, role: string): Contract {
  refuseOversize(value, role);
  const advice = "Pass a contract, { address, abi }, or an ABI alone.";
  return sourceOf(value) ?? refuse(value, role, "a contract or an ABI", [advice]);
}

/** Read as an ABI alone, `{ contractAddress, abi }` would accept the event from any contract. */
function refuseMisplacedAddress(given: unknown, role: string, advice: string): void {
  const key = isRecord(given) ? Object.keys(given).find((key) => isAddress(given[key])) : undefined;
  if (key === undefined) return;
  throw new Misuse(`${role} has no address, but has one under ${quote(key)}`, ["Pass { address, abi }.", advice]);
}

/** A source's address, or undefined for an ABI alone. `given` is what the user passed, and `advice` ends a refusal. */
export function readAddressOf(source: Contract, given: unknown, role: string, advice: string): Hex | undefined {
  if (!("address" in source)) {
    refuseMisplacedAddress(given, role, advice);
    return undefined;
  }
  const { address } = source;
  return toAccount(address) ?? refuse(address, `the address of ${role}`, "an address", [advice]);
}

/** The name of an ABI entry, if the entry is of this kind. */
function nameOf(entry: unknown, kind: Kind): string | undefined {
  // Old compilers give a function no `type`.
  if (isRecord(entry))
    return (entry.type ?? "function") === kind && typeof entry.name === "string" ? entry.name : undefined;
  const declared = typeof entry === "string" && DECLARATION.exec(entry);
  return declared && declared[1] === kind ? declared[2] : undefined;
}

/** Every item of one kind in an ABI. A malformed item is skipped, since the test may not be about it. */
export function itemsIn({ abi }: Contract, kind: Kind): AbiItem[] {
  return abi.flatMap((entry) => (nameOf(entry, kind) ? (attempt(() => readItem(entry)) ?? []) : []));
}

/** A signature with its `indexed` marks, which are all that tells ERC-20's `Transfer` from ERC-721's. */
export function withIndexed({ name, parameters }: Signature): string {
  const members = parameters.members.map(({ type, isIndexed }) => `${type.canonical}${isIndexed ? " indexed" : ""}`);
  return `${name}(${members.join(",")})`;
}

function signaturesOf(items: readonly AbiItem[]): string {
  const areDistinct = new Set(items.map(({ canonical }) => canonical)).size === items.length;
  return listed(items.map((item) => (areDistinct ? item.canonical : withIndexed(item))));
}

function refuseName({ abi }: Contract, kind: Kind, name: string): never {
  const names = [...new Set(abi.flatMap((entry) => nameOf(entry, kind) ?? []))];
  // A long list is cut short, so the names that start like the given one go first.
  const startsAlike = (other: string): boolean => other.slice(0, 2).toLowerCase() === name.slice(0, 2).toLowerCase();
  const nearFirst = [...names.filter(startsAlike), ...names.filter((other) => !startsAlike(other))];
  throw new Misuse(`the ABI has no ${kind} named ${show(name)}`, [
    names.length > 0 ? `Its ${kind}s: ${listed(nearFirst)}.` : `It has no ${kind}s.`,
    ...(abi.some((entry) => typeof entry === "string" && entry.startsWith(`${name}(`))
      ? [`Its line for that name lacks the word ${kind} in front.`]
      : []),
  ]);
}

/** The other items of an ABI that have this one's kind and name. */
export function overloadsOf(source: Contract, kind: Kind, item: AbiItem): AbiItem[] {
  return itemsIn(source, kind).filter(({ name, canonical }) => name === item.name && canonical !== item.canonical);
}

/** The first of each item. An ABI that was merged from several can have one twice. */
function withoutCopies(items: readonly AbiItem[]): AbiItem[] {
  const keys = items.map((item) => `${withIndexed(item)} ${item.isAnonymous}`);
  return items.filter((_, index) => keys.indexOf(keys[index]) === index);
}

/** Finds an item by its name, or by its signature. */
export const findItem = (source: Contract, kind: Kind, given: unknown): AbiItem => findCopies(source, kind, given)[0];

/** Like `findItem`, but gives each copy of the item. The facets of a diamond may name its arguments differently. */
export function findCopies(source: Contract, kind: Kind, given: unknown): AbiItem[] {
  const role = `the ${kind}'s name`;
  if (typeof given !== "string") refuse(given, role, "a string");
  const signature = given.includes("(") ? parseSignature(given, role) : undefined;
  const name = signature?.name ?? given;
  const entries = source.abi.filter((entry) => nameOf(entry, kind) === name);
  if (entries.length === 0) refuseName(source, kind, name);

  const items = entries.map((entry) => readItem(entry, `the ${kind} ${excerpt(name)}`));
  const marksIndexed = signature?.parameters.members.some(({ isIndexed }) => isIndexed);
  const fits = (item: AbiItem): boolean =>
    !signature ||
    (marksIndexed ? withIndexed(item) === withIndexed(signature) : item.canonical === signature.canonical);
  const overloads = withoutCopies(items);
  const found = overloads.filter(fits);
  if (found.length === 1) return items.filter(fits);
  if (found.length === 0) {
    const has = marksIndexed ? listed(overloads.map(withIndexed)) : signaturesOf(overloads);
    throw new Misuse(`the ABI has no ${kind} ${excerpt(given)}`, [`It has ${has}.`]);
  }
  throw new Misuse(`the ${kind} ${excerpt(name)} is overloaded`, [
    `Name it by one of its signatures: ${signaturesOf(found)}.`,
  ]);
}
