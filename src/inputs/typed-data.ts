import { leafType, type Member, type TupleType } from "../core/abi/type";
import { encodeTypedData } from "../core/abi/typed-data";
import { isRecord } from "../core/objects";
import { show } from "../report/show";
import { excerpt, quote } from "../report/text";
import { readMember } from "./abi-syntax";
import { readStruct } from "./abi-values";
import { Misuse, refuse } from "./misuse";
import { readKnownKeys } from "./options";

type Struct = TupleType & { readonly members: Member[] };

const DOMAIN = "EIP712Domain";
const DOMAIN_FIELDS = [
  { name: "name", type: "string" },
  { name: "version", type: "string" },
  { name: "chainId", type: "uint256" },
  { name: "verifyingContract", type: "address" },
  { name: "salt", type: "bytes32" },
];

function fieldsOfDomain(domain: unknown): unknown[] {
  const given = readKnownKeys(
    domain,
    "the domain",
    DOMAIN_FIELDS.map(({ name }) => name),
  );
  return DOMAIN_FIELDS.filter(({ name }) => given[name] !== undefined && given[name] !== null);
}

function readField(field: unknown, role: string, structs: ReadonlyMap<string, Struct>): Member {
  if (!isRecord(field) || typeof field.name !== "string" || field.name === "")
    refuse(field, role, "{ name, type }", [], show);
  const { type, name } = readMember(field.type, role, (typeName) => structs.get(typeName) ?? leafType(typeName));
  if (name || /^(\(|function\b)/.test(type.canonical)) refuse(field.type, role, "an EIP-712 type", [], show);
  return { name: field.name, type };
}

/** Every struct exists before any is filled in, since they may refer to each other and to themselves. */
function readStructs(types: Record<string, unknown>): Map<string, Struct> {
  const structs = new Map<string, Struct>();
  for (const name of Object.keys(types)) {
    if (!/^[A-Za-z_]\w*$/.test(name) || leafType(name))
      throw new Misuse(`${quote(name)} cannot name an EIP-712 struct`);
    structs.set(name, { kind: "tuple", canonical: name, depth: 0, members: [] });
  }
  for (const [name, { members }] of structs) {
    const role = `types.${excerpt(name)}`;
    const fields = types[name];
    if (!Array.isArray(fields)) refuse(fields, role, "an array of fields", [], show);
    for (const [index, field] of fields.entries()) members.push(readField(field, `${role}[${index}]`, structs));
    if (new Set(members.map((member) => member.name)).size < members.length)
      throw new Misuse(`${role} has two fields of one name`);
  }
  return structs;
}

/** Reads `{ domain, types, primaryType, message }`, and gives the bytes whose hash is signed. */
export function readTypedData(value: unknown, role: string): Uint8Array {
  const { domain, types, primaryType, message } = readKnownKeys(value, role, [
    "domain",
    "types",
    "primaryType",
    "message",
  ]);
  if (!isRecord(types)) refuse(types, "the types member", "an object of structs", [], show);
  const structs = readStructs({ ...types, [DOMAIN]: types[DOMAIN] ?? fieldsOfDomain(domain) });
  const primary =
    structs.get(primaryType as string) ?? refuse(primaryType, "the primaryType", "a struct in types", [], show);

  const domainType = structs.get(DOMAIN) as Struct;
  const parts = [{ type: domainType, value: readStruct(domainType, domain, "the domain") }];
  if (primary !== domainType) parts.push({ type: primary, value: readStruct(primary, message, "the message") });
  return encodeTypedData([...structs.values()], parts);
}
