import { itemsOf, toInteger, tupleOf, unwrap } from "../clients/values";
import type { AbiValue } from "../core/abi/coding";
import { type AbiType, type ArrayType, childType, type LeafType, type TupleType } from "../core/abi/type";
import { WORD_SIZE } from "../core/bytes";
import { digitCount, toHex } from "../core/hex";
import { parseInteger } from "../core/integer";
import { dataSize } from "../core/limits";
import { isRecord } from "../core/objects";
import { whyNotInteger } from "../report/hex-faults";
import { Path } from "../report/path";
import { show, showUnlessKey } from "../report/show";
import { count, excerpt, quote } from "../report/text";
import { readAccount } from "./account";
import { readBytes, readSized, readText } from "./bytes";
import { Budget, ENTRY_SIZE, refuseOversize } from "./limits";
import { attempt, Misuse, refuse } from "./misuse";
import { isPredicate, type Predicate } from "./predicate";

export type ExpectedValue = AbiValue | Predicate | readonly ExpectedValue[];

function readAbiInteger(
  { canonical, signed, bits }: LeafType & { kind: "integer" },
  value: unknown,
  role: string,
): bigint {
  refuseOversize(value, role);
  const integer = typeof value === "string" ? parseInteger(value) : toInteger(value);
  if (integer !== undefined && (signed ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer)) === integer)
    return integer;
  const range = signed ? `-2^${bits - 1} to 2^${bits - 1} - 1` : `0 to 2^${bits} - 1`;
  const whyNoInteger = typeof value === "string" ? ["It is not a decimal or 0x integer."] : whyNotInteger(value);
  return refuse(
    value,
    role,
    `a valid ${canonical}`,
    integer === undefined ? whyNoInteger : [`The range is ${range}.`],
    show,
  );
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

/**
 * Expected values may be predicates, and may have no member that would go unchecked. Typed data has a decoded tuple's
 * members by their names, where ABI coding has them by position.
 */
type Purpose = "coding" | "expectation" | "typedData";

function sizeOf(type: LeafType, value: AbiValue): number {
  return type.staticSize ?? (type.kind === "bytes" ? digitCount(value as string) / 2 : dataSize(value));
}

/** Fits users' values to ABI types, and refuses any that Solidity could not hold. */
export class ValueReader {
  private readonly budget: Budget;

  constructor(
    private readonly role: string,
    private readonly purpose: Purpose,
    /** What a part of it is called, before its path. */
    private readonly partRole = role,
  ) {
    this.budget = new Budget(role);
  }

  private roleAt(path: Path): string {
    return path.depth === 0 ? this.role : path.within(this.partRole);
  }

  read(type: AbiType, given: unknown, path: Path): ExpectedValue {
    const value = unwrap(given);
    if (this.purpose === "expectation" && isPredicate(value)) {
      this.budget.spend(WORD_SIZE);
      return value;
    }
    if (type.kind === "array" || type.kind === "tuple") return this.readItems(type, value, path);
    // The text of a path is built only for a value that does not fit.
    const leaf = attempt(() => readLeaf(type, value, this.role)) ?? this.refuseLeaf(type, value, path);
    this.budget.spend(Math.max(WORD_SIZE, sizeOf(type, leaf)));
    return leaf;
  }

  readItems(type: ArrayType | TupleType, value: unknown, path: Path): ExpectedValue[] {
    // The outermost tuple is the list of values, and no level of nesting.
    this.budget.enter(path.depth - 1);
    this.budget.spend(ENTRY_SIZE);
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
      values.push(this.read(childType(type, index), items[index], pathInto(type, index, path)));
    }
    return values;
  }

  private membersByName(type: ArrayType | TupleType, value: unknown, path: Path): unknown[] {
    const names = type.kind === "tuple" ? type.members.map(({ name }) => name) : [undefined];
    const hasNames = !names.includes(undefined);
    if (!hasNames || !isRecord(value)) {
      const wanted = `an array${hasNames ? " or an object" : ""}, as ${excerpt(type.canonical)} needs`;
      refuse(value, this.roleAt(path), wanted, [], showUnlessKey);
    }
    const missing = names.find((name) => !((name as string) in value));
    if (missing) throw new Misuse(`${this.roleAt(path)} lacks the member ${quote(missing)}`);
    const known = new Set(names);
    const extra = this.purpose === "expectation" && Object.keys(value).find((key) => !known.has(key));
    if (extra) throw new Misuse(`${this.roleAt(path)} has ${quote(extra)}, which is no member of its tuple`);
    return names.map((name) => value[name as string]);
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
