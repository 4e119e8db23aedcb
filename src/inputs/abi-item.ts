// Parses and caches the events and errors of an ABI, with the hash and the types that decoding them needs.
import { isAbiFragment } from "../clients";
import { isHashed } from "../core/abi/topic";
import { type LeafType, leafType, type Signature, type TupleType, tupleType } from "../core/abi/type";
import { utf8 } from "../core/bytes";
import { keccak256 } from "../core/hash";
import { type Hex, toHex } from "../core/hex";
import { readSignature } from "./abi-types";

export interface AbiItem extends Signature {
  /** The hash of the signature. This is an event's first topic, and its first four bytes are an error's selector. */
  readonly hash: Hex;
  /** The indexed parameters, with a `bytes32` in place of each string, `bytes`, array or struct. */
  readonly topics: TupleType;
  /** The parameters that are not indexed. */
  readonly data: TupleType;
}

const MAX_CACHED = 2000;
const MAX_CACHED_TEXT = 50_000;

/** Keyed by an item's text, not by its object: tests build the same ABI many times, and may change one in place. */
const cache = new Map<string, AbiItem>();
/** ethers' fragments cannot be changed, so they are keyed by identity too. That saves a `JSON.stringify` in each check. */
const fragmentCache = new WeakMap<object, AbiItem>();

function parseItem(entry: unknown, role: string): AbiItem {
  const signature = readSignature(entry, role);
  const { members } = signature.parameters;
  const word = leafType("bytes32") as LeafType;
  const indexed = members.filter(({ isIndexed }) => isIndexed);
  return {
    ...signature,
    hash: toHex(keccak256(utf8(signature.canonical))),
    topics: tupleType(indexed.map((member) => (isHashed(member) ? { name: member.name, type: word } : member))),
    data: tupleType(members.filter(({ isIndexed }) => !isIndexed)),
  };
}

function readByText(entry: unknown, role: string): AbiItem {
  const text = typeof entry === "string" ? entry : JSON.stringify(entry);
  const cached = cache.get(text);
  if (cached) return cached;
  const item = parseItem(entry, role);
  if (cache.size >= MAX_CACHED) cache.clear();
  if (text.length <= MAX_CACHED_TEXT) cache.set(text, item);
  return item;
}

export function readItem(entry: unknown, role = "the signature"): AbiItem {
  if (!isAbiFragment(entry)) return readByText(entry, role);
  const item = fragmentCache.get(entry) ?? readByText(entry, role);
  fragmentCache.set(entry, item);
  return item;
}
