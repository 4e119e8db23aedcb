// The forms in which viem decodes ABI values.
import { type AbiType, childType } from "../core/abi/type";

/** viem gives an integer of up to this many bits as a number. */
const MAX_NUMBER_BITS = 48;

/** `value` has bigints for integers, and arrays for structs. viem gives a struct as an object if all its members have names. */
export function asViemDecodes(type: AbiType, value: unknown): unknown {
  if (type.kind === "integer") return type.bits <= MAX_NUMBER_BITS ? Number(value) : value;
  if (type.kind !== "array" && type.kind !== "tuple") return value;
  const items = (value as unknown[]).map((item, index) => asViemDecodes(childType(type, index), item));
  if (type.kind === "array" || type.members.some(({ name }) => !name)) return items;
  return Object.fromEntries(type.members.map(({ name }, index) => [name, items[index]]));
}
