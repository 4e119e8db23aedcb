// Where an event or an error is declared: a contract, or an ABI alone.
import { contractOf } from "../clients";
import type { Contract } from "../clients/library";
import { toAccount } from "../clients/values";
import type { Signature } from "../core/abi/type";
import type { Hex } from "../core/hex";
import { isRecord } from "../core/objects";
import { showUnlessClient } from "../report/error-text";
import { showUnlessKey } from "../report/show";
import { excerpt, listed } from "../report/text";
import { type AbiItem, readItem } from "./abi-item";
import { parseSignature } from "./abi-syntax";
import { refuseOversize } from "./limits";
import { attempt, Misuse, refuse } from "./misuse";

export type Kind = "event" | "error";

const DECLARATION = /^\s*(event|error)\s+([\w$]+)/;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function sourceOf(value: unknown): Contract | undefined {
  const source = typeof value === "string" ? parseJson(value) : value;
  return Array.isArray(source) ? { abi: source } : contractOf(source);
}

export function readSource(value: unknown, role: string): Contract {
  refuseOversize(value, role);
  const advice = "Pass a contract, { address, abi }, or an ABI alone.";
  return sourceOf(value) ?? refuse(value, role, "a contract or an ABI", [advice], showUnlessClient);
}

/** The one address that a source's events count from, or nothing for an ABI alone. */
export function readEmitter(source: Contract, role: string): Hex | undefined {
  if (!("address" in source)) return undefined;
  const advice = "To take the event from any address, pass the ABI alone.";
  return (
    toAccount(source.address) ?? refuse(source.address, `the address of ${role}`, "an address", [advice], showUnlessKey)
  );
}

function nameOf(entry: unknown, kind: Kind): string | undefined {
  if (isRecord(entry)) return entry.type === kind && typeof entry.name === "string" ? entry.name : undefined;
  const declared = typeof entry === "string" && DECLARATION.exec(entry);
  return declared && declared[1] === kind ? declared[2] : undefined;
}

/** All that can be read. An item that the test does not name may be as odd as it likes. */
export function itemsIn({ abi }: Contract, kind: Kind): AbiItem[] {
  return abi.flatMap((entry) => (nameOf(entry, kind) ? (attempt(() => readItem(entry, "the ABI")) ?? []) : []));
}

/** The ERC-20 and the ERC-721 `Transfer` differ only in this. */
function withIndexed({ name, parameters }: Signature): string {
  const members = parameters.members.map(({ type, isIndexed }) => `${type.canonical}${isIndexed ? " indexed" : ""}`);
  return `${name}(${members.join(",")})`;
}

function signaturesOf(items: readonly AbiItem[]): string {
  const areDistinct = new Set(items.map(({ canonical }) => canonical)).size === items.length;
  return listed(items.map((item) => (areDistinct ? item.canonical : withIndexed(item))));
}

function refuseName({ abi }: Contract, kind: Kind, name: string): never {
  const names = [...new Set(abi.flatMap((entry) => nameOf(entry, kind) ?? []))];
  // In a long list, the name that was meant must not be among those left out.
  const isNear = (other: string): number => Number(other.slice(0, 2).toLowerCase() === name.slice(0, 2).toLowerCase());
  const nearFirst = names.toSorted((left, right) => isNear(right) - isNear(left));
  throw new Misuse(`the ABI has no ${kind} named ${showUnlessKey(name)}`, [
    names.length > 0 ? `Its ${kind}s: ${listed(nearFirst)}.` : `It has no ${kind}s.`,
    ...(abi.some((entry) => typeof entry === "string" && entry.startsWith(`${name}(`))
      ? [`Its line for that name lacks the word ${kind} in front.`]
      : []),
  ]);
}

/** Finds an event or an error by its name, or by its signature. */
export function findItem(source: Contract, kind: Kind, given: unknown): AbiItem {
  const role = `the ${kind}'s name`;
  if (typeof given !== "string") refuse(given, role, "a string", [], showUnlessClient);
  const signature = given.includes("(") ? parseSignature(given, role) : undefined;
  const name = signature?.name ?? given;
  const entries = source.abi.filter((entry) => nameOf(entry, kind) === name);
  if (entries.length === 0) refuseName(source, kind, name);

  // ABIs that were joined repeat an item.
  const items = entries.map((entry) => readItem(entry, `the ${kind} ${excerpt(name)}`));
  const layouts = items.map((item) => withIndexed(item) + item.isAnonymous);
  const overloads = items.filter((_, index) => layouts.indexOf(layouts[index]) === index);
  const marksIndexed = signature?.parameters.members.some(({ isIndexed }) => isIndexed);
  const fits = (item: AbiItem): boolean =>
    !signature ||
    (marksIndexed ? withIndexed(item) === withIndexed(signature) : item.canonical === signature.canonical);
  const found = overloads.filter(fits);
  if (found.length === 1) return found[0];
  if (found.length === 0) {
    const has = marksIndexed ? listed(overloads.map(withIndexed)) : signaturesOf(overloads);
    throw new Misuse(`the ABI has no ${kind} ${excerpt(given)}`, [`It has ${has}.`]);
  }
  throw new Misuse(`the ${kind} ${excerpt(name)} is overloaded`, [
    `Name it by one of its signatures: ${signaturesOf(found)}.`,
  ]);
}
