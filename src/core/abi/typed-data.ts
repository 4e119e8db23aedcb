// ox encodes the words. Its own EIP-712 is not used: it cuts a struct's name at a `:` or `$`, and so loses the structs
// that it refers to, and it leaves an empty version out of the domain.
import { concatBytes, utf8 } from "../bytes";
import { keccak256 } from "../hash";
import { decodeHex } from "../hex";
import { type AbiValue, encodeEach } from "./coding";
import { type AbiType, arrayType, elementOf, type TupleType } from "./type";

/** An EIP-712 struct is a tuple whose canonical form is its name. */
export interface StructValue {
  readonly type: TupleType;
  readonly value: readonly AbiValue[];
}

export interface TypedData {
  readonly domain: StructValue;
  /** The domain with every field that was given, where its declared type may leave some out. */
  fullDomain(): StructValue | undefined;
  /** Absent where the domain itself is what is signed. */
  readonly message?: StructValue;
}

export const DOMAIN = "EIP712Domain";
/** In the order that the EIP gives them. */
export const DOMAIN_FIELDS = [
  { name: "name", type: "string" },
  { name: "version", type: "string" },
  { name: "chainId", type: "uint256" },
  { name: "verifyingContract", type: "address" },
  { name: "salt", type: "bytes32" },
];

/** `Mail(Person from)Person(address wallet)`: the struct, then those that it refers to, by name. */
export function encodeType(struct: TupleType): string {
  const reached = new Set([struct]);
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

function encodeField(type: AbiType, value: AbiValue): Uint8Array {
  if (type.kind === "tuple") return keccak256(encodeStruct({ type, value: value as AbiValue[] }));
  if (type.kind === "string") return keccak256(utf8(value as string));
  if (type.kind === "bytes") return keccak256(decodeHex(value as string));
  if (type.kind !== "array") return encodeEach([type], [value]);
  const [{ element }, items] = [type, value as AbiValue[]];
  const isAtomic = element.depth === 0 && element.staticSize !== undefined && items.length > 0;
  if (isAtomic) return keccak256(encodeEach([arrayType(element, items.length)], [items]));
  return keccak256(concatBytes(items.map((item) => encodeField(element, item))));
}

/** The bytes that a struct's hash is of. */
export function encodeStruct({ type, value }: StructValue): Uint8Array {
  const fields = type.members.map((member, index) => encodeField(member.type, value[index]));
  return concatBytes([typeHash(type), ...fields]);
}

const structHashes = new WeakMap<StructValue, Uint8Array>();

/** A diagnosis tries one message under many domains, so each is hashed once. */
export function hashStruct(struct: StructValue): Uint8Array {
  if (!structHashes.has(struct)) structHashes.set(struct, keccak256(encodeStruct(struct)));
  return structHashes.get(struct) as Uint8Array;
}

/** The bytes that EIP-712 hashes for signing. */
export function encodeTypedData({ domain, message }: TypedData): Uint8Array {
  return concatBytes([Uint8Array.of(0x19, 0x01), hashStruct(domain), ...(message ? [hashStruct(message)] : [])]);
}
