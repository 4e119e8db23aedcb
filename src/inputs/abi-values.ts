// Reads the values that a test gives for ABI types.
import { itemsOf, toInteger, tupleOf, unwrap } from "../clients/values";
import type { AbiValue } from "../core/abi/coding";
import { type AbiType, type ArrayType, childType, type LeafType, type TupleType } from "../core/abi/type";
import { parseAmount } from "../core/amount";
import { WORD_SIZE } from "../core/bytes";
import { digitCount, toHex } from "../core/hex";
import { dataSize } from "../core/limits";
import { isObject, isPlain, isRecord, tagOf } from "../core/objects";
import { whyNotInteger } from "../report/hex-faults";
import { Path } from "../report/path";
import { show, showAsAccount } from "../report/show";
import { count, excerpt, listed, quote } from "../report/text";
import { readAccount } from "./account";
import { readBytes, readSized, readText } from "./bytes";
import { Budget, ENTRY_SIZE, refuseOversize } from "./limits";
import { attempt, Misuse, refuse } from "./misuse";
import { isPredicate, type Predicate, refuseMisusedPredicate } from "./predicate";

/** Stands for a member that a struct, given by names, leaves out. */
export const LEFT_OUT: unique symbol = Symbol("left out");

export type ExpectedValue = AbiValue | Predicate | RegExp | typeof LEFT_OUT | readonly ExpectedValue[];

const NOT_AN_AMOUNT = "Write a whole number, such as '1000', '0x3e8', '1e18' or '1.5 ether'.";

/** `"1.0"` is what `formatEther` gives, and is not meant as 1 wei. */
const isBareDecimal = (value: unknown): boolean => typeof value === "string" && /\.[\d_]*$/.test(value);

function readAbiInteger(
  { canonical, signed, bits }: LeafType & { kind: "integer" },
  value: unknown,
  role: string,
): bigint {
  refuseOversize(value, role);
  const wanted = `a valid ${canonical}`;
  const integer = typeof value === "string" ? parseAmount(value) : toInteger(value);
  if (typeof integer !== "bigint" || isBareDecimal(value)) {
    refuse(value, role, wanted, typeof value === "string" ? [NOT_AN_AMOUNT] : whyNotInteger(value), show);
  }
  const wrapped = signed ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer);
  if (wrapped === integer) return integer;
  const range = signed ? `-2^${bits - 1} to 2^${bits - 1} - 1` : `0 to 2^${bits} - 1`;
  return refuse(value, role, wanted, [`The range is ${range}.`], show);
}

function readLeaf(type: LeafType, value: unknown, role: string): AbiValue {
  switch (type.kind) {
    case "integer":
      return readAbiInteger(type, value, role);
    case "address":
      return readAccount(value, role);
    case "bool":
      return typeof value === "boolean" ? value : refuse(value, role, "a bool", ["Write true or false."], show);
    case "fixedBytes":
      return toHex(readSized(value, role, `a ${type.canonical}`, type.size));
    case "bytes":
      return toHex(readBytes(value, role));
    case "string":
      readText(value, role);
      return value as string;
  }
}

/** What the values are read for. Each purpose has its own rules, in `RULES`. */
type Purpose = "coding" | "typedData" | "expectation" | "argument" | "hashedArgument";

interface Rules {
  readonly takesPredicates?: true;
  /** A struct may leave members out, and a `string` takes a `RegExp`. */
  readonly takesPartialValues?: true;
  /** A key that names no member is refused, since the user thinks that it is checked. */
  readonly refusesUnknownMembers?: true;
}

const RULES: Record<Purpose, Rules> = {
  coding: {},
  typedData: {},
  expectation: { takesPredicates: true, refusesUnknownMembers: true },
  argument: { takesPredicates: true, takesPartialValues: true, refusesUnknownMembers: true },
  hashedArgument: { refusesUnknownMembers: true },
};

export const ONLY_A_HASH = "The argument is indexed, so the log has only its hash. Pass its whole value, or { hash }.";

export const isRegExp = (value: unknown): value is RegExp => isObject(value) && tagOf(value) === "RegExp";

function sizeOf(type: LeafType, value: AbiValue): number {
  return type.staticSize ?? (type.kind === "bytes" ? digitCount(value as string) / 2 : dataSize(value));
}

/** Fits users' values to ABI types, and refuses any that Solidity could not hold. */
export class ValueReader {
  private readonly budget: Budget;
  private readonly rules: Rules;

  constructor(
    private readonly role: string,
    private readonly purpose: Purpose,
    /** What messages call a value inside the whole, before its path. */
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
    if (this.purpose === "hashedArgument" && (isPredicate(value) || isRegExp(value))) {
      throw new Misuse(`${this.roleAt(path)} is ${isRegExp(value) ? "a RegExp" : "a predicate"}`, [ONLY_A_HASH]);
    }
    if (type.kind === "array" || type.kind === "tuple") return this.readItems(type, value, path);
    // The first read has no path in its role, because building that text for every value would be slow.
    const leaf = attempt(() => readLeaf(type, value, this.role)) ?? this.refuseLeaf(type, value, path);
    this.budget.spend(Math.max(WORD_SIZE, sizeOf(type, leaf)));
    return leaf;
  }

  private spendWord(value: ExpectedValue): ExpectedValue {
    this.budget.spend(WORD_SIZE);
    return value;
  }

  readItems(type: ArrayType | TupleType, value: unknown, path: Path): ExpectedValue[] {
    // The outermost tuple is the list of values, and no level of nesting.
    this.budget.enter(path.depth - 1);
    this.budget.spend(ENTRY_SIZE);
    // EIP-712 matches a decoded tuple's members by name, where ABI coding goes by position.
    const source = this.purpose === "typedData" && type.kind === "tuple" ? byName(value) : value;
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
    const names = type.kind === "tuple" ? type.members.map(({ name }) => name) : [undefined];
    const hasNames = !names.includes(undefined);
    if (!hasNames || !isRecord(value)) {
      const wanted = `an array${hasNames ? " or an object" : ""}, as ${excerpt(type.canonical)} needs`;
      refuse(value, this.roleAt(path), wanted, [], type.canonical.startsWith("address[") ? showAsAccount : show);
    }
    const members = names as string[];
    if (this.rules.refusesUnknownMembers) this.refuseUnknownMembers(members, value, path);
    // An instance of a class may keep its content elsewhere, and so must have every member.
    if (this.rules.takesPartialValues && isPlain(value)) {
      return members.map((name) => (Object.hasOwn(value, name) ? value[name] : LEFT_OUT));
    }
    const missing = members.find((name) => !(name in value));
    if (missing === undefined) return members.map((name) => value[name]);
    const reasons = this.purpose === "hashedArgument" ? [ONLY_A_HASH] : [];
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

  private refuseLeaf(type: LeafType, value: unknown, path: Path): AbiValue {
    if (path.isSecret()) throw new Misuse(`${this.roleAt(path)} is not a valid ${type.canonical}`);
    return readLeaf(type, value, this.roleAt(path));
  }
}

/** A decoded tuple that has names, as an object. Any other value stays as it is. */
export function byName(value: unknown): unknown {
  const members = tupleOf(value)?.members((name) => name === "length");
  return members?.size ? Object.fromEntries(members) : value;
}

/** The place of an element or member: its name, if it has one. */
export function pathInto(type: ArrayType | TupleType, index: number, path: Path): Path {
  return path.to((type.kind === "tuple" && type.members[index].name) || index);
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
    refuse(values, role, "an array, with one value for each type", advice, show);
  }
  return new ValueReader(role, purpose, partRole).readItems(type, values, Path.ROOT);
}

export function readValues(type: TupleType, values: unknown, role: string): AbiValue[] {
  return readList(type, values, role, "coding") as AbiValue[];
}

export function readExpectedValues(type: TupleType, values: unknown): ExpectedValue[] {
  return readList(type, values, "the list of values", "expectation", "the expected value");
}

export function readStruct(type: TupleType, value: unknown, role: string): AbiValue[] {
  return new ValueReader(role, "typedData").readItems(type, value, Path.ROOT) as AbiValue[];
}
