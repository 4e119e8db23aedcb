// Reads the arguments that a test expects of an event, an error or a call.
import { indexedHashOf } from "../clients";
import { itemsOf, unwrap } from "../clients/values";
import type { AbiValue } from "../core/abi/coding";
import { hashForTopic, isHashed } from "../core/abi/topic";
import type { Member, Signature } from "../core/abi/type";
import { WORD_SIZE } from "../core/bytes";
import { type Hex, toHex } from "../core/hex";
import { isPlain, isRecord, type Members } from "../core/objects";
import { Path } from "../report/path";
import { show } from "../report/show";
import { count, excerpt, listed } from "../report/text";
import type { AbiItem } from "./abi-item";
import { keysOf, pathInto } from "./abi-path";
import { type ExpectedValue, ValueReader } from "./abi-values";
import { readSized } from "./bytes";
import { attempt, Misuse, refuse } from "./misuse";
import { isPredicate } from "./predicate";

export interface Argument {
  /** The argument's position among the parameters. */
  readonly index: number;
  readonly path: Path;
  /** Missing if the user gave `{ hash }`. */
  readonly value?: ExpectedValue;
  /** The topic to expect, for an indexed string, `bytes`, array or struct. */
  readonly hash?: Hex;
}

function givenByName({ name, parameters }: Signature, given: Members): [number, unknown][] {
  const keys = keysOf(parameters);
  return Object.keys(given).map((key) => {
    if (keys.includes(key)) return [keys.indexOf(key), given[key]];
    const known = parameters.members.flatMap((member) => member.name ?? []);
    throw new Misuse(`${excerpt(name)} has no argument named ${show(key)}`, [
      known.length > 0 ? `Its arguments: ${listed(known)}.` : "It has no named arguments.",
      ...(key === "count" ? ["The option count comes after the arguments: pass {} for those."] : []),
    ]);
  });
}

function givenByPosition({ name, parameters: { members } }: Signature, given: ArrayLike<unknown>): [number, unknown][] {
  if (given.length === members.length) return members.map((_, index) => [index, given[index]]);
  const names = members.map((member) => member.name ?? member.type.canonical);
  throw new Misuse(`${excerpt(name)} has ${count(members.length, "argument")}, but the array has ${given.length}`, [
    ...(members.length > 0 ? [`Its arguments: ${listed(names)}. To check only some, pass an object.`] : []),
  ]);
}

/** True for `{ hash }` and for ethers' `Indexed`. For a struct whose only member is `hash`, `{ hash }` is its value. */
function standsForHash({ type }: Member, value: unknown): value is Members {
  if (!isRecord(value)) return false;
  const isStruct = type.kind === "tuple" && type.members.length === 1 && type.members[0].name === "hash";
  return indexedHashOf(value) !== undefined || (!isStruct && Object.keys(value).join() === "hash");
}

/** Reads all arguments from an array, some from an object, or none. */
export function readArguments(signature: Signature, given: unknown): Argument[] {
  if (given === undefined) return [];
  const role = `the arguments of ${excerpt(signature.name)}`;
  const items = itemsOf(given);
  // A `Map` or an instance of a class may have no keys of its own, and then nothing would be checked.
  if (!items && !(isRecord(given) && isPlain(given))) refuse(given, role, "an array or a plain object");
  const entries = items ? givenByPosition(signature, items) : givenByName(signature, given as Members);

  const valueReader = new ValueReader("the argument", "argument");
  const hashedValueReader = new ValueReader("the argument", "hashedArgument");
  return entries.map(([index, entry]) => {
    const member = signature.parameters.members[index];
    const path = pathInto(signature.parameters, index, Path.ROOT);
    if (!isHashed(member) || isPredicate(entry))
      return { index, path, value: valueReader.read(member.type, entry, path) };
    if (standsForHash(member, entry)) {
      return { index, path, hash: toHex(readSized(unwrap(entry.hash), path.within("the hash"), "a hash", WORD_SIZE)) };
    }
    const value = hashedValueReader.read(member.type, entry, path) as AbiValue;
    return { index, path, value, hash: hashForTopic(member.type, value) };
  });
}

/** Reads the arguments with the first of an item's `copies` that has their names. */
export function readForCopies(copies: readonly AbiItem[], given: unknown): [AbiItem, Argument[]] {
  const readings = copies.flatMap((copy): [AbiItem, Argument[]][] => {
    const args = attempt(() => readArguments(copy, given));
    return args ? [[copy, args]] : [];
  });
  if (new Set(readings.map(([, args]) => args.map(({ index }) => index).join())).size > 1) {
    throw new Misuse(`the ABI has ${excerpt(copies[0].name)} twice, with these names in other places`, [
      "Pass the arguments in an array.",
    ]);
  }
  // If no copy takes the arguments, reading them once more throws the first copy's refusal.
  return readings[0] ?? [copies[0], readArguments(copies[0], given)];
}
