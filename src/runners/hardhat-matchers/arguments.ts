// Converts the values that Hardhat's `withArgs` accepts into those that `emitEvent` and `revertWith` accept.
import { isContractMethod } from "../../clients";
import { asEthersValue, isAddressable } from "../../clients/hardhat-ethers";
import { toInteger } from "../../clients/values";
import { isHashed } from "../../core/abi/topic";
import { type AbiType, childType, type Member, type Signature } from "../../core/abi/type";
import { ADDRESS_SIZE } from "../../core/address";
import { isByteArray, utf8 } from "../../core/bytes";
import { matchDetailsOf } from "../../core/eth-match";
import type { Log } from "../../core/execution";
import { keccak256 } from "../../core/hash";
import { decodeHex, toHex } from "../../core/hex";
import { bytesToInteger } from "../../core/integer";
import { isThenable } from "../../core/objects";
import { Misuse } from "../../inputs/misuse";
import { count, excerpt, listed } from "../../report/text";

type Predicate = (value: unknown) => unknown;

const WHOLE_BYTES = /^0x([0-9a-fA-F]{2})*$/;

export const needsAwait = (value: unknown): boolean => isThenable(value) || isAddressable(value);

/** The value of a Promise, or the address of an Addressable. */
export async function awaitValue(given: unknown): Promise<unknown> {
  const value = await given;
  return isAddressable(value) ? value.getAddress() : value;
}

function withEthersValue(type: AbiType, predicate: Predicate, emitter: unknown): unknown {
  if (matchDetailsOf(predicate) || isContractMethod(predicate)) return predicate;
  return (value: unknown) => predicate(asEthersValue(type, value, emitter));
}

/** Hardhat compares by numeric value if either side is a big number. So `5n` matches the `bytes2` 0x0005 there. */
function convertValue(type: AbiType, value: unknown, emitter: unknown): unknown {
  if (type.kind === "array" || type.kind === "tuple") {
    if (typeof value === "function") return withEthersValue(type, value as Predicate, emitter);
    const fits = Array.isArray(value) && (type.kind === "array" || value.length === type.members.length);
    // `Array.from`, because the `map` of an ethers Result gives another Result.
    return fits ? Array.from(value, (item, index) => convertValue(childType(type, index), item, emitter)) : value;
  }
  if (type.kind === "integer") return isByteArray(value) ? bytesToInteger(value) : value;

  const integer = typeof value === "number" ? undefined : toInteger(value);
  if (integer === undefined || integer < 0n) return value;
  const asHex = (size: number): string => `0x${integer.toString(16).padStart(2 * size, "0")}`;
  if (type.kind === "fixedBytes") return asHex(type.size);
  if (type.kind === "address") return asHex(ADDRESS_SIZE);
  return type.kind === "string" ? String(integer) : value;
}

/** For an argument that is logged only as a hash, Hardhat hashes a hex string as bytes and any other string as text. */
function convertHashed({ type }: Member, text: string, logs: readonly Log[]): unknown {
  if (!WHOLE_BYTES.test(text)) return type.kind === "bytes" ? utf8(text) : text;
  if (type.kind === "bytes") return text;
  // The string "0x12" may be meant as text or as the byte 0x12. The topics tell which of the two was logged.
  const hash = toHex(keccak256(decodeHex(text)));
  return logs.some(({ topics }) => topics.includes(hash)) ? { hash } : text;
}

function refuseWrongCount({ name, parameters: { members } }: Signature, values: readonly unknown[]): void {
  if (values.length === members.length) return;
  const names = members.map((member) => member.name ?? member.type.canonical);
  const advice = "Pass one value for each, in this order. anyValue stands for one that is not checked.";
  throw new Misuse(
    `${excerpt(name)} has ${count(members.length, "argument")}, but withArgs got ${values.length}`,
    members.length > 0 ? [`Its arguments: ${listed(names)}.`, advice] : [],
  );
}

/** `emitter` is an event's contract, as the test gave it. */
export function convertArguments(
  item: Signature,
  values: readonly unknown[],
  logs: readonly Log[] = [],
  emitter?: unknown,
): unknown[] {
  refuseWrongCount(item, values);
  return item.parameters.members.map((member, index) => {
    const value = values[index];
    if (isHashed(member) && typeof value === "string") return convertHashed(member, value, logs);
    if (isHashed(member) && typeof value === "function")
      return withEthersValue(member.type, value as Predicate, emitter);
    return convertValue(member.type, value, emitter);
  });
}
