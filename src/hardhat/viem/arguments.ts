// Converts the expected arguments of `viem.assertions` into those that `emitEvent` and `revertWith` take.
import { asViemDecodes } from "../../clients/viem-values";
import { isHashed } from "../../core/abi/topic";
import type { Member, Signature } from "../../core/abi/type";
import { matchDetailsOf } from "../../core/eth-match";
import { isHash } from "../../core/word";

/** Under Hardhat, a predicate gets viem's decoded value. For an argument that is logged as a hash, that is the topic. */
function convert(member: Member, value: unknown): unknown {
  if (typeof value !== "function") return isHashed(member) && isHash(value) ? { hash: value } : value;
  if (isHashed(member)) return ({ hash }: { hash: string }) => value(hash);
  return matchDetailsOf(value) ? value : (actual: unknown) => value(asViemDecodes(member.type, actual));
}

/** There must be one value for each parameter. */
export function convertArguments({ parameters }: Signature, values: readonly unknown[]): unknown[] {
  return parameters.members.map((member, index) => convert(member, values[index]));
}
