// Converts decoded ABI values for a user's code: for `outcome.event()`, and for predicates.
import type { AbiValue } from "../../core/abi/coding";
import { isHashed } from "../../core/abi/topic";
import { type AbiType, childType, type TupleType } from "../../core/abi/type";
import { checksummed } from "../../core/address";
import type { Hex } from "../../core/hex";
import { isPlain, isRecord, type Members } from "../../core/objects";
import { describeAsymmetric } from "./asymmetric";

const leafForUser = (type: AbiType, value: AbiValue): unknown =>
  type.kind === "address" ? checksummed(value as Hex) : value;

/** A value as `outcome.event()` and `outcome.events()` give it. A struct is a plain object. */
export function toPlainValue(type: AbiType, value: AbiValue): unknown {
  if (type.kind === "array") return (value as AbiValue[]).map((item) => toPlainValue(type.element, item));
  return type.kind === "tuple" ? toPlainObject(type, value as AbiValue[]) : leafForUser(type, value);
}

/** Keyed by name, or by position where a member has no name. */
export function toPlainObject({ members }: TupleType, values: readonly AbiValue[]): Members {
  return Object.fromEntries(
    members.map((member, index) => [
      member.name ?? index,
      isHashed(member) ? { hash: values[index] } : toPlainValue(member.type, values[index]),
    ]),
  );
}

/** Jest's and Vitest's asymmetric matchers that keep their argument in `sample`, and compare parts of a value with it. */
const CONTAINING_MATCHERS = [
  "ObjectContaining",
  "ObjectNotContaining",
  "ArrayContaining",
  "ArrayNotContaining",
  "ArrayOf",
  "NotArrayOf",
];

/** The pattern is what a value will be compared with: the argument of a containing matcher, or else `expected` itself. */
function patternIn(expected: unknown): { readonly pattern: unknown; readonly isContaining: boolean } {
  const isContaining = CONTAINING_MATCHERS.includes(describeAsymmetric(expected));
  return { pattern: isContaining ? (expected as Members).sample : expected, isContaining };
}

const isObjectLiteral = (pattern: unknown): pattern is Members => isRecord(pattern) && isPlain(pattern);

/**
 * A value as a predicate gets it. A struct is an array that has its members under their names too, as in ethers.
 * Jest's `objectContaining` rejects every array, so a struct that it will compare with an object is an object.
 */
export function toPredicateValue(type: AbiType, value: AbiValue, expected: unknown): unknown {
  if (type.kind !== "array" && type.kind !== "tuple") return leafForUser(type, value);
  const { pattern, isContaining } = patternIn(expected);
  const convert = (index: number, part: unknown): unknown =>
    toPredicateValue(childType(type, index), (value as AbiValue[])[index], part);

  if (type.kind === "tuple" && isObjectLiteral(pattern)) {
    const entries = type.members.flatMap(({ name }, index) => {
      // `objectContaining` ignores other keys, so it can have the positions too.
      const keys = isContaining ? [index, name ?? index] : [name ?? index];
      return keys.map((key) => [key, convert(index, pattern[key])]);
    });
    return Object.fromEntries(entries);
  }

  // `arrayOf(pattern)` applies its pattern to every item. For `arrayContaining([…])`, the first pattern stands for all.
  const patternAt = (index: number): unknown => {
    if (!Array.isArray(pattern)) return isContaining ? pattern : undefined;
    return pattern[isContaining ? 0 : index];
  };
  const items = (value as AbiValue[]).map((_, index) => convert(index, patternAt(index)));
  // A struct that will be compared with an array literal gets no names, because they would count as extra keys.
  if (type.kind === "array" || (Array.isArray(pattern) && !isContaining)) return items;
  for (const [index, { name }] of type.members.entries()) {
    if (name && !(name in items)) Object.assign(items, { [name]: items[index] });
  }
  return items;
}
