// EIP-712 encoding and hashing. ox encodes the single words, but its own EIP-712 code is not used, for two reasons:
// it cuts a struct's name at a `:` or a `$`, and it leaves an empty `version` out of the domain.
import { concatBytes, utf8 } from "../bytes";
import { keccak256 } from "../hash";
import { decodeHex } from "../hex";
import { type AbiValue, encodeEach } from "./coding";
import { type AbiType, arrayType, elementOf, type TupleType } from "./type";

/** A struct's type and the values of its fields. The `canonical` of the type is the struct's name. */
export interface StructValue {
  readonly type: TupleType;
  readonly value: readonly AbiValue[];
}

export interface TypedData {
  readonly domain: StructValue;
  /** If the test declared an `EIP712Domain` type: the domain with all its fields, even those that the type leaves out. */
  fullDomain(): StructValue | undefined;
  /** Absent if the primary type is `EIP712Domain`. */
  readonly message?: StructValue;
}

export const DOMAIN = "EIP712Domain";
/** In the order that EIP-712 gives them. */
export const DOMAIN_FIELDS = [
  { name: "name", type: "string" },
  { name: "version", type: "string" },
  { name: "chainId", type: "uint256" },
  { name: "verifyingContract", type: "address" },
  { name: "salt", type: "bytes32" },
];

/** `Mail(Person from)Person(address wallet)`: the struct, and then the structs that it refers to, sorted by name. */
export function encodeType(struct: TupleType): string {
  const reached = new Set([struct]);
  // The loop also visits the structs that it adds.
  for (const { members } of reached) {
    for (const element of members.map(({ type }) => elementOf(type))) {
      if (element.kind === "tuple") reached.add(element);
    }
  }
  const others = [...reached].slice(1).sort((left, right) => (left.canonical < right.canonical ? -1 : 1));
  const declare = ({ canonical, members }: TupleType): string =>
    `${canonical}(${members.map(({ name, type }) => `${type.canonical} ${name}`).join(",")})`;
  return [struct, ...others].map(declare).join("");
}

const typeHashes = new WeakMap<TupleType, Uint8Array>();

function typeHash(struct: TupleType): Uint8Array {
  if (!typeHashes.has(struct)) typeHashes.set(struct, keccak256(utf8(encodeType(struct))));
  return typeHashes.get(struct) as Uint8Array;
}

/** The one word that stands for a field in its struct. */
function encodeField(type: AbiType, value: AbiValue): Uint8Array {
  if (type.kind === "tuple") return keccak256(encodeStruct({ type, value: value as AbiValue[] }));
  if (type.kind === "string") return keccak256(utf8(value as string));
  if (type.kind === "bytes") return keccak256(decodeHex(value as string));
  if (type.kind !== "array") return encodeEach([type], [value]);
  const { element } = type;
  const items = value as AbiValue[];
  // One call to ox for the whole array gives the same bytes as one for each word, and is faster.
  const isListOfWords = element.depth === 0 && element.staticSize !== undefined;
  if (isListOfWords) return keccak256(encodeEach([arrayType(element, items.length)], [items]));
  return keccak256(concatBytes(items.map((item) => encodeField(element, item))));
}

/** The bytes that `hashStruct` hashes: the type hash, and then one word for each field. */
export function encodeStruct({ type, value }: StructValue): Uint8Array {
  const fields = type.members.map((member, index) => encodeField(member.type, value[index]));
  return concatBytes([typeHash(type), ...fields]);
}

const structHashes = new WeakMap<StructValue, Uint8Array>();

/** The result is cached, because a failure tries one message with many domains. */
export function hashStruct(struct: StructValue): Uint8Array {
  if (!structHashes.has(struct)) structHashes.set(struct, keccak256(encodeStruct(struct)));
  return structHashes.get(struct) as Uint8Array;
}

/** The bytes that EIP-712 hashes for signing. */
export function encodeTypedData({ domain, message }: TypedData): Uint8Array {
  return concatBytes([Uint8Array.of(0x19, 0x01), hashStruct(domain), ...(message ? [hashStruct(message)] : [])]);
}
