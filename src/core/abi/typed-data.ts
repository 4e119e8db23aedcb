import { hashStruct } from "ox/TypedData";
import { concatBytes } from "../bytes";
import { decodeHex } from "../hex";
import type { AbiValue } from "./coding";
import type { AbiType, TupleType } from "./type";

/** An EIP-712 struct is a tuple whose canonical form is its name. */
export interface StructValue {
  readonly type: TupleType;
  readonly value: AbiValue;
}

function byName(type: AbiType, value: AbiValue): unknown {
  const items = value as readonly AbiValue[];
  if (type.kind === "array") return items.map((item) => byName(type.element, item));
  if (type.kind !== "tuple") return value;
  return Object.fromEntries(type.members.map((member, index) => [member.name, byName(member.type, items[index])]));
}

/** The bytes that EIP-712 hashes for signing: 0x1901, then the hash of each part (the domain, the message). */
export function encodeTypedData(structs: readonly TupleType[], parts: readonly StructValue[]): Uint8Array {
  const fieldsOf = ({ members }: TupleType): object[] =>
    members.map(({ name, type }) => ({ name, type: type.canonical }));
  const types = Object.fromEntries(structs.map((struct) => [struct.canonical, fieldsOf(struct)]));
  // ox's entry for whole typed data is not used: it leaves an empty version out of the domain.
  const hashes = parts.map(({ type, value }) =>
    decodeHex(hashStruct({ types, primaryType: type.canonical, data: byName(type, value) } as never)),
  );
  return concatBytes([Uint8Array.of(0x19, 0x01), ...hashes]);
}
