// Converts the expected arguments of `viem.assertions` into those that `emitEvent` and `revertWith` take.
import { asViemDecodes } from "../../clients/viem-values";
import { isHashed } from "../../core/abi/topic";
import { type AbiType, childType, type Member, type Signature } from "../../core/abi/type";
import { matchDetailsOf } from "../../core/eth-match";
import { isPlain, isRecord } from "../../core/objects";
import { isHash } from "../../core/word";

/** Hardhat compares whole structs. A member that is left out becomes `undefined`, which the matchers refuse. */
function withAllMembers(type: AbiType, value: unknown): unknown {
  if (type.kind === "array" && Array.isArray(value)) return value.map((item) => withAllMembers(type.element, item));
  if (type.kind !== "tuple") return value;
  if (Array.isArray(value) && value.length === type.members.length) {
    return value.map((item, index) => withAllMembers(childType(type, index), item));
  }
  if (!isRecord(value) || !isPlain(value)) return value;
  const members = type.members.map(({ name, type }, index) => [
    name ?? index,
    withAllMembers(type, value[name ?? index]),
  ]);
  return { ...value, ...Object.fromEntries(members) };
}

/** Under Hardhat, a predicate gets viem's decoded value. For an argument that is logged as a hash, that is the topic. */
function convert(member: Member, value: unknown): unknown {
  if (isHashed(member)) {
    if (typeof value === "function") return ({ hash }: { hash: string }) => value(hash);
    return isHash(value) ? { hash: value } : value;
  }
  if (typeof value !== "function") return withAllMembers(member.type, value);
  return matchDetailsOf(value) ? value : (actual: unknown) => value(asViemDecodes(member.type, actual));
}

/** There must be one value for each parameter. */
export function convertArguments({ parameters }: Signature, values: readonly unknown[]): unknown[] {
  return parameters.members.map((member, index) => convert(member, values[index]));
}
