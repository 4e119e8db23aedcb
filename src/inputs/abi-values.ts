// Reads the values that a test gives for ABI types. This file walks arrays and structs, and `abi-leaf.ts` reads the rest.
import { byName, itemsOf, unwrap } from "../clients/values";
import type { AbiValue } from "../core/abi/coding";
import { type AbiType, type ArrayType, childType, type LeafType, type TupleType } from "../core/abi/type";
import { WORD_SIZE } from "../core/bytes";
import { digitCount } from "../core/hex";
import { dataSize } from "../core/limits";
import { isObject, isPlain, isRecord, tagOf } from "../core/objects";
import { Path } from "../report/path";
import { count, excerpt, listed, quote } from "../report/text";
import { readLeaf } from "./abi-leaf";
import { keysOf, pathInto } from "./abi-path";
import { Budget, ENTRY_SIZE } from "./limits";
import { attempt, Misuse, refuse } from "./misuse";
import { isPredicate, type Predicate, refuseMisusedPredicate } from "./predicate";

/** Stands for a member that a struct, given by names, leaves out. */
export const LEFT_OUT: unique symbol = Symbol("left out");

export type ExpectedValue = AbiValue | Predicate | RegExp | typeof LEFT_OUT | readonly ExpectedValue[];

interface Rules {
  readonly takesPredicates?: true;
  /** A struct may leave members out, and a `string` takes a `RegExp`. */
  readonly takesPartialValues?: true;
  /** In an object, a member that has no name is given under its position, as in `{ 0: 5n }`. */
  readonly takesPositionsAsKeys?: true;
  /** A key that names no member is refused, since the user thinks that it is checked. */
  readonly refusesUnknownMembers?: true;
  /** The members of a library's decoded tuple are matched by name. Otherwise they are matched by position. */
  readonly matchesTuplesByName?: true;
  /** Only the hash of the value will be compared, so the test must give all of it. */
  readonly isHashed?: true;
}

/** The rules for each purpose that values are read for. */
const RULES = {
  /** Values that will be ABI-encoded or packed. */
  encoding: {},
  /** An EIP-712 domain or message. */
  typedData: { matchesTuplesByName: true },
  /** The expected values of `abiDecodeTo`. */
  expectation: { takesPredicates: true, refusesUnknownMembers: true },
  /** An expected argument of an event or an error. */
  argument: {
    takesPredicates: true,
    takesPartialValues: true,
    takesPositionsAsKeys: true,
    refusesUnknownMembers: true,
  },
  /** An expected argument that is an indexed string, `bytes`, array or struct. */
  hashedArgument: { isHashed: true, refusesUnknownMembers: true },
} satisfies Record<string, Rules>;

type Purpose = keyof typeof RULES;

export const ONLY_A_HASH = "The argument is indexed, so the log has only its hash. Pass its whole value, or { hash }.";

export const isRegExp = (value: unknown): value is RegExp => isObject(value) && tagOf(value) === "RegExp";

/** How many bytes a value counts for against the size limit: its content, and at least one word. */
function sizeOf(type: LeafType, value: AbiValue): number {
  if (type.kind === "bytes") return Math.max(WORD_SIZE, digitCount(value as string) / 2);
  return type.kind === "string" ? Math.max(WORD_SIZE, dataSize(value)) : WORD_SIZE;
}

/** Fits users' values to ABI types, and refuses any that Solidity could not hold. */
export class ValueReader {
  private readonly budget: Budget;
  private readonly rules: Rules;

  constructor(
    private readonly role: string,
    purpose: Purpose,
    /** What messages call a nested value: "the expected value" in "the expected value at [0].owner". */
    private readonly partRole = role,
  ) {
    this.budget = new Budget(role);
    this.rules = RULES[purpose];
  }

  private roleAt(path: Path): string {
    return path.depth === 0 ? this.role : path.within(this.partRole);
  }

  read(type: AbiType, given: unknown, path: Path): ExpectedValue {
    const value = unwrap(given);
    if (this.rules.takesPredicates && isPredicate(value)) {
      refuseMisusedPredicate(value, path);
      return this.spendWord(value);
    }
    if (this.rules.takesPartialValues && type.kind === "string" && isRegExp(value)) return this.spendWord(value);
    if (this.rules.isHashed && (isPredicate(value) || isRegExp(value))) {
      throw new Misuse(`${this.roleAt(path)} is ${isRegExp(value) ? "a RegExp" : "a predicate"}`, [ONLY_A_HASH]);
    }
    if (type.kind === "array" || type.kind === "tuple") return this.readItems(type, value, path);
    // The first read has no path in its role, because building that text for every value would be slow.
    const leaf = attempt(() => readLeaf(type, value, this.role)) ?? this.refuseLeaf(type, value, path);
    this.budget.spend(sizeOf(type, leaf));
    return leaf;
  }

  private spendWord(value: ExpectedValue): ExpectedValue {
    this.budget.spend(WORD_SIZE);
    return value;
  }

  readItems(type: ArrayType | TupleType, value: unknown, path: Path): ExpectedValue[] {
    // The outermost tuple is only the list of values, so it does not count as a level of nesting.
    this.budget.enter(path.depth - 1);
    this.budget.spend(ENTRY_SIZE);
    const source = this.rules.matchesTuplesByName && type.kind === "tuple" ? byName(value) : value;
    const items = itemsOf(source) ?? this.membersByName(type, source, path);
    const length = type.kind === "tuple" ? type.members.length : (type.length ?? items.length);
    if (items.length !== length) {
      throw new Misuse(
        `${this.roleAt(path)} has ${count(items.length, "item")}, but ${excerpt(type.canonical)} takes ${length}`,
      );
    }
    const values: ExpectedValue[] = [];
    for (let index = 0; index < length; index++) {
      const item = items[index];
      values.push(item === LEFT_OUT ? item : this.read(childType(type, index), item, pathInto(type, index, path)));
    }
    return values;
  }

  private membersByName(type: ArrayType | TupleType, value: unknown, path: Path): unknown[] {
    const takesObject =
      type.kind === "tuple" &&
      (this.rules.takesPositionsAsKeys || type.members.every(({ name }) => name !== undefined));
    if (!takesObject || !isRecord(value)) {
      const wanted = `an array${takesObject ? " or an object" : ""}, as ${excerpt(type.canonical)} needs`;
      refuse(value, this.roleAt(path), wanted);
    }
    const members = keysOf(type);
    if (this.rules.refusesUnknownMembers) this.refuseUnknownMembers(members, value, path);
    // Only a plain object may leave members out. A class may hide its fields, and then nothing would be checked.
    if (this.rules.takesPartialValues && isPlain(value)) {
      return members.map((name) => (Object.hasOwn(value, name) ? value[name] : LEFT_OUT));
    }
    const missing = members.find((name) => !(name in value));
    if (missing === undefined) return members.map((name) => value[name]);
    const reasons = this.rules.isHashed ? [ONLY_A_HASH] : [];
    throw new Misuse(`${this.roleAt(path)} lacks the member ${quote(missing)}`, reasons);
  }

  private refuseUnknownMembers(members: readonly string[], value: object, path: Path): void {
    const known = new Set(members);
    const unknown = Object.keys(value).find((key) => !known.has(key));
    if (unknown === undefined) return;
    throw new Misuse(`${this.roleAt(path)} has ${quote(unknown)}, which is not a member of its struct`, [
      `Its members: ${listed(members)}.`,
    ]);
  }

  /** Reads a bad value a second time, so that the error names its path. */
  private refuseLeaf(type: LeafType, value: unknown, path: Path): AbiValue {
    if (path.isSecret()) throw new Misuse(`${this.roleAt(path)} is not a valid ${type.canonical}`);
    return readLeaf(type, value, this.roleAt(path));
  }
}

function readList(
  type: TupleType,
  values: unknown,
  role: string,
  purpose: Purpose,
  partRole?: string,
): ExpectedValue[] {
  if (!itemsOf(values)) {
    const advice = type.members.length === 1 ? ["One value goes in an array too: write [value]."] : [];
    refuse(values, role, "an array, with one value for each type", advice);
  }
  return new ValueReader(role, purpose, partRole).readItems(type, values, Path.ROOT);
}

export function readValues(type: TupleType, values: unknown, role: string): AbiValue[] {
  return readList(type, values, role, "encoding") as AbiValue[];
}

export function readExpectedValues(type: TupleType, values: unknown): ExpectedValue[] {
  return readList(type, values, "the list of values", "expectation", "the expected value");
}

export function readStruct(type: TupleType, value: unknown, role: string): AbiValue[] {
  return new ValueReader(role, "typedData").readItems(type, value, Path.ROOT) as AbiValue[];
}
