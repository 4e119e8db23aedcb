// Reads EIP-712 data in the form that ethers and viem take: `{ domain, types, primaryType, message }`.

import { byName } from "../clients/values";
import { type AbiType, elementOf, leafType, type Member, type TupleType } from "../core/abi/type";
import { DOMAIN, DOMAIN_FIELDS, type StructValue, type TypedData } from "../core/abi/typed-data";
import { isRecord, type Members } from "../core/objects";
import { show } from "../report/show";
import { excerpt, listed, oneOf, quote } from "../report/text";
import { withSuffix } from "./abi-types";
import { readStruct } from "./abi-values";
import { attempt, Misuse, refuse } from "./misuse";
import { readKnownKeys } from "./options";

type Struct = TupleType & { readonly members: Member[] };
type Structs = ReadonlyMap<string, Struct>;

/** EIP-712 asks for an identifier, but ethers and viem take any name, and exchanges use names like `Exchange:Approve`. */
const STRUCT_NAME = /^[^\s\d()[\],][^\s()[\],]*$/;
/** A type name, and then any array brackets. */
const FIELD_TYPE = /^([^\s()[\],]+)([[\]\d]*)$/;

const DOMAIN_KEYS = DOMAIN_FIELDS.map(({ name }) => name);
const TYPED_DATA_KEYS = ["domain", "types", "primaryType", "message"];
const MAX_LISTED_STRUCTS = 10;

/** The `EIP712Domain` type of a domain for which the test declared none: the standard fields that have a value. */
function inferDomainFields(domain: unknown): unknown[] {
  const given = readKnownKeys(byName(domain), "the domain", DOMAIN_KEYS);
  return DOMAIN_FIELDS.filter(({ name }) => given[name] !== undefined && given[name] !== null);
}

function readField(field: unknown, role: string, structs: Structs): Member {
  if (!isRecord(field) || typeof field.name !== "string" || field.name === "" || typeof field.type !== "string")
    refuse(field, role, "{ name, type }");
  const match = FIELD_TYPE.exec(field.type);
  if (!match || match[1] === "function") refuse(field.type, role, "an EIP-712 type");
  const [, base, suffix] = match;
  const type = structs.get(base) ?? leafType(base);
  if (!type) throw new Misuse(`${role} names ${quote(base)}, which is not an ABI type or a struct in types`);
  return { name: field.name, type: withSuffix(type, suffix, role) };
}

/** Creates all the structs before it reads their fields, because a field may refer to any struct, its own included. */
function readStructs(types: Members): Structs {
  const structs = new Map<string, Struct>();
  for (const name of Object.keys(types)) {
    if (!STRUCT_NAME.test(name) || leafType(name)) throw new Misuse(`${quote(name)} cannot name an EIP-712 struct`);
    structs.set(name, { kind: "tuple", canonical: name, depth: 0, members: [] });
  }
  for (const [name, { members }] of structs) {
    const role = `types.${excerpt(name)}`;
    const fields = types[name];
    if (!Array.isArray(fields)) refuse(fields, role, "an array of fields");
    for (const [index, field] of fields.entries()) members.push(readField(field, `${role}[${index}]`, structs));
    if (new Set(members.map((member) => member.name)).size < members.length)
      throw new Misuse(`${role} has two fields of one name`);
  }
  return structs;
}

/** With no `primaryType`, the message has the one struct type that no other struct uses, as in ethers. */
function inferPrimaryType(structs: Structs): Struct {
  const unused = new Set<AbiType>([...structs.values()].filter(({ canonical }) => canonical !== DOMAIN));
  for (const struct of structs.values()) {
    for (const { type } of struct.members) if (elementOf(type) !== struct) unused.delete(elementOf(type));
  }
  if (unused.size === 1) return [...unused][0] as Struct;
  const names = [...unused].slice(0, MAX_LISTED_STRUCTS).map(({ canonical }) => quote(canonical));
  throw new Misuse("the typed data needs a primaryType", [
    unused.size > 1 ? `It could be ${oneOf(names)}.` : "There is no struct in types that no other uses.",
  ]);
}

function readPrimaryType(primaryType: unknown, structs: Structs): Struct {
  if (primaryType === undefined) return inferPrimaryType(structs);
  const found = structs.get(primaryType as string);
  if (found) return found;
  const names = [...structs.keys()].filter((name) => name !== DOMAIN);
  throw new Misuse(`the primaryType is ${show(primaryType)}, but types has no such struct`, [
    names.length > 0 ? `It has ${listed(names)}.` : "It has none.",
  ]);
}

const readStructValue = (type: Struct, value: unknown, role: string): StructValue => ({
  type,
  value: readStruct(type, value, role),
});

/** Reads a domain on its own, as typed data that has no message. */
export function readDomain(value: unknown, role: string): TypedData {
  if (isRecord(value) && "types" in value)
    throw new Misuse(`${role} is typed data, not a domain`, ["Pass its domain."]);
  if (!isRecord(byName(value))) refuse(value, role, "a domain");
  return readTypedData({ domain: value, types: {}, primaryType: DOMAIN }, role);
}

function hasOnlyDomainKeys(value: Members): boolean {
  const keys = Object.keys(value);
  return keys.length > 0 && keys.every((key) => DOMAIN_KEYS.includes(key));
}

export function readTypedData(value: unknown, role: string): TypedData {
  if (isRecord(value) && hasOnlyDomainKeys(value)) {
    throw new Misuse(`${role} is a domain, not typed data`, [
      'Pass { domain, types, message }. A domain alone hashes under { encoding: "eip712Domain" }.',
    ]);
  }
  // A test may pass the same object that it gave to viem's `signTypedData`, which also has an `account`.
  const keys = isRecord(value) && "account" in value ? [...TYPED_DATA_KEYS, "account"] : TYPED_DATA_KEYS;
  const { domain = {}, types, primaryType, message } = readKnownKeys(value, role, keys);
  if (!isRecord(types)) refuse(types, "the types member", "an object of structs");
  const structs = readStructs({ ...types, [DOMAIN]: types[DOMAIN] ?? inferDomainFields(domain) });
  const primary = readPrimaryType(primaryType, structs);
  const domainType = structs.get(DOMAIN) as Struct;
  return {
    domain: readStructValue(domainType, domain, "the domain"),
    fullDomain: () => (types[DOMAIN] ? attempt(() => readDomain(domain, "the domain").domain) : undefined),
    message: primary === domainType ? undefined : readStructValue(primary, message, "the message"),
  };
}
