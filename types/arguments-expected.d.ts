// The usual type of an argument of each shape. An editor's completions and the parameters of predicates come from here.
import type {
  BytesType,
  Hashed,
  IntegerType,
  List,
  MaybeHashed,
  PredicateInput,
  ShapeAt,
  StringLike,
  Struct,
  Untyped,
} from "./shapes.js";
import type { Account, Amount, Bytes } from "./values.js";

type Argument<Shape> = Expected<Shape> | ((value: PredicateInput<Shape>) => unknown);

export type Expected<Shape> = Shape extends string
  ? ExpectedSimple<Shape>
  : Shape extends Struct<infer Names, infer Positions>
    ? ByName<Names> | WithoutMethods<ByPosition<Positions>, keyof Names>
    : Shape extends List<infer Item, unknown>
      ? readonly Argument<Item>[]
      : Shape extends Hashed<infer Value> | MaybeHashed<infer Value>
        ? Expected<Value> | TopicHash
        : never;

export type ExpectedSimple<Type> = Type extends IntegerType
  ? Amount
  : Type extends "address"
    ? Account
    : Type extends "bool"
      ? boolean
      : Type extends "string"
        ? string | RegExp
        : Type extends BytesType
          ? Bytes
          : Type extends StringLike
            ? Account | RegExp
            : Anything;

/** Any value. The array and the object give a predicate at any depth a parameter, so that it needs no annotation. */
type Anything =
  NonNullable<unknown> | null | undefined | readonly AnyArgument[] | { readonly [name: string]: AnyArgument };
type AnyArgument = Anything | ((value: Untyped) => unknown);

/** What a log has in place of an indexed string, `bytes`, array or struct. */
interface TopicHash {
  readonly hash: Bytes;
}

/** Any name. The number index keeps this from also typing the items of an array, which `ByPosition` does. */
type AnyNames = { readonly [name: string]: AnyArgument; readonly [index: number]: never };

type ByName<Names> = string extends keyof Names ? AnyNames : { readonly [Name in keyof Names]?: Argument<Names[Name]> };

type ByPosition<Positions> = { readonly [Index in keyof Positions]: Argument<ShapeAt<Positions[Index]>> };

/** A tuple's method `at` would keep the compiler from typing a predicate for an argument called `at`. */
type WithoutMethods<Tuple, Names> = string extends Names
  ? Tuple
  : [Names & Exclude<keyof unknown[], "length" | "keys" | "values" | "entries">] extends [never]
    ? Tuple
    : Pick<Tuple, keyof Tuple & (`${number}` | "length")>;
