// The signature in a serialized transaction. ox codes the RLP. Its envelopes are not used: they re-encode what they
// have parsed, so that other bytes than the subject's could be what gets hashed.
import { toBytes as decodeRlp, fromBytes as encodeRlp } from "ox/Rlp";
import { ADDRESS_SIZE } from "./address";
import { concatBytes, sameBytes, WORD_SIZE } from "./bytes";
import { keccak256 } from "./hash";
import { bytesToInteger, integerToBytes } from "./integer";
import { type EcdsaSignature, FIRST_EIP_155_V } from "./signature";

type Item = Uint8Array | readonly Item[];

export type Transaction = { readonly digest: Uint8Array; readonly signature: EcdsaSignature } | "unsigned";

const isBytes = (item: Item): item is Uint8Array => !Array.isArray(item);
const isNumber = (item: Item): boolean => isBytes(item) && item.length <= WORD_SIZE && item[0] !== 0;
const isAddress = (item: Item): boolean => isBytes(item) && item.length === ADDRESS_SIZE;
const isRecipient = (item: Item): boolean => isAddress(item) || (isBytes(item) && item.length === 0);
const isList = (item: Item): boolean => !isBytes(item);

const numbers = (count: number): (typeof isNumber)[] => Array(count).fill(isNumber);
const dynamicFee = (to: typeof isAddress): (typeof isNumber)[] => [...numbers(5), to, isNumber, isBytes, isList];

/** The signed fields of each type: legacy, EIP-2930, EIP-1559, EIP-4844 and EIP-7702. */
const FIELDS = [
  [...numbers(3), isRecipient, isNumber, isBytes],
  [...numbers(4), isRecipient, isNumber, isBytes, isList],
  dynamicFee(isRecipient),
  [...dynamicFee(isAddress), isNumber, isList],
  [...dynamicFee(isAddress), isList],
];
const BLOB_TYPE = 3;
const NONE = new Uint8Array();

function decodeList(bytes: Uint8Array): readonly Item[] | undefined {
  try {
    const item = decodeRlp(bytes);
    // A node takes only the shortest encoding.
    return !isBytes(item) && sameBytes(encodeRlp(item), bytes) ? item : undefined;
  } catch {
    return undefined;
  }
}

function legacy(fields: readonly Item[], v: bigint, r: bigint, s: bigint): Transaction | undefined {
  const hashWith = (...more: Item[]): Uint8Array => keccak256(encodeRlp([...fields, ...more]));
  // EIP-155 signs the chain id and two zeros in the signature's place.
  if (r === 0n && s === 0n) return "unsigned";
  const signature = { r, s, v, isCompact: false };
  if (v === 27n || v === 28n) return { digest: hashWith(), signature };
  if (v < FIRST_EIP_155_V) return undefined;
  const chainId = (v - FIRST_EIP_155_V) / 2n;
  return { digest: hashWith(chainId ? integerToBytes(chainId) : NONE, NONE, NONE), signature };
}

export function decodeTransaction(bytes: Uint8Array): Transaction | undefined {
  const type = bytes[0] >= 1 && bytes[0] < FIELDS.length ? bytes[0] : 0;
  const prefix = bytes.subarray(0, type === 0 ? 0 : 1);
  const outer = decodeList(bytes.subarray(prefix.length)) ?? [];
  // On the network, a blob transaction comes first in a list with its blobs.
  const items = type === BLOB_TYPE && outer.length > 1 && !isBytes(outer[0]) ? outer[0] : outer;
  const [fields, rest] = [items.slice(0, FIELDS[type].length), items.slice(FIELDS[type].length)];
  if (fields.length < FIELDS[type].length || !FIELDS[type].every((fits, index) => fits(fields[index])))
    return undefined;
  if (rest.length === 0) return "unsigned";
  if (rest.length !== 3 || !rest.every(isNumber)) return undefined;

  const [v, r, s] = (rest as Uint8Array[]).map(bytesToInteger);
  if (type === 0) return legacy(fields, v, r, s);
  if (v > 1n) return undefined;
  return { digest: keccak256(concatBytes([prefix, encodeRlp(fields)])), signature: { r, s, v, isCompact: false } };
}
