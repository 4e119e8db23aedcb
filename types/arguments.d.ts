// What a test may write for the arguments of an event or an error. `shapes.d.ts` explains shapes.
//
// The compiler infers `Given`, the type of what the test wrote. Three types then have one job each:
// - `Expected` gives an editor its completions, and gives each predicate the type of its parameter.
// - `CouldFit` decides if the call compiles. A type such as `unknown` or `string | null` could fit, so it compiles.
// - `Explained` is the parameter's type when the call does not compile. The compiler's error comes from it.
import type {
  BytesType,
  Hashed,
  IntegerType,
  List,
  MaybeHashed,
  NameAt,
  PredicateInput,
  ShapeAt,
  StringLike,
  Struct,
  UnknownStruct,
  Untyped,
} from "./shapes.js";
import type { Account, Amount, Bytes, Typed } from "./values.js";

/** The type of an `args` parameter. */
export type Arguments<Shape, Given> =
  Check<Shape, Given>["args"] | OnlyToInfer<Given, Given> | OnlyToInfer<Given, TupleHint>;

/**
 * In a generic helper function, `Shape` or `Given` may hold a type parameter, and then no branch is chosen. Reading
 * `args` from the result makes the compiler accept what either branch accepts. Otherwise it would demand both.
 */
type Check<Shape, Given> =
  true extends Compiles<Given, Shape> ? { args: Expected<Shape> | object } : { args: ExplainedStruct<Given, Shape> };

/** `Given` is `unknown` until the compiler has typed the predicates in it. */
type Compiles<Given, Shape> = unknown extends Given
  ? true
  : UnknownStruct extends Shape
    ? true
    : Given extends CallableFunction
      ? false
      : EachCouldFit<Given, Shape>;

/** The compiler sees `Type` while it infers `Inferred`. Afterwards this is `never`, and so allows nothing. */
export type OnlyToInfer<Inferred, Type> = [Inferred] extends [never] ? Type : never;

/** Makes the compiler infer each array literal as a tuple, at any depth. A `const` type parameter would need TypeScript 5. */
type TupleHint = readonly [TupleHint?, ...TupleHint[]] | { readonly [name: string]: TupleHint };

// Completions and predicates.

type Argument<Shape> = Expected<Shape> | ((value: PredicateInput<Shape>) => unknown);

type Expected<Shape> = Shape extends string
  ? ExpectedSimple<Shape>
  : Shape extends Struct<infer Names, infer Positions>
    ? ByName<Names> | WithoutMethods<ByPosition<Positions>, keyof Names>
    : Shape extends List<infer Item, unknown>
      ? readonly Argument<Item>[]
      : Expected<Unhashed<Shape>> | TopicHash;

type ExpectedSimple<Type> = Type extends IntegerType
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

type ByName<Names> = { readonly [Name in keyof Names]?: Argument<Names[Name]> };

type ByPosition<Positions> = { readonly [Index in keyof Positions]: Argument<ShapeAt<Positions[Index]>> };

/** A tuple's method `at` would keep the compiler from typing a predicate for an argument called `at`. */
type WithoutMethods<Tuple, Names> = string extends Names
  ? Tuple
  : [Names & Exclude<keyof unknown[], "length" | "keys" | "values" | "entries">] extends [never]
    ? Tuple
    : Pick<Tuple, keyof Tuple & (`${number}` | "length")>;

// The decision.

/** What may stand for a value of any type: a predicate, an asymmetric matcher, a `Typed`, or a tuple from web3.js. */
type Wildcard = CallableFunction | { asymmetricMatch(value: never): unknown } | Typed | { __length__: number };

/** True if a value of the type `Given` could be right. A union could fit if one of its members could. */
type CouldFit<Given, Shape> = unknown extends Given ? true : true extends EachCouldFit<Given, Shape> ? true : false;

type EachCouldFit<Given, Shape> = Given extends Wildcard
  ? true
  : Given extends readonly unknown[]
    ? ArrayCouldFit<Given, Unhashed<Shape>>
    : Given extends object
      ? ObjectCouldFit<Given, Shape>
      : Unhashed<Shape> extends infer Type extends string
        ? Fits<Given, ExpectedSimple<Type>>
        : false;

type AnyStruct = Struct<unknown, unknown[]>;
type Fits<Given, Wanted> = Given extends Wanted ? true : false;
type AllTrue<Results> = false extends Results ? false : true;
type Unhashed<Shape> = Shape extends Hashed<infer Value> | MaybeHashed<infer Value> ? Value : Shape;

type ArrayCouldFit<Given extends readonly unknown[], Shape> =
  Shape extends List<unknown, unknown>
    ? AllTrue<{ [Index in keyof Given]: CouldFit<Given[Index], Shape["item"]> }[number]>
    : Shape extends AnyStruct
      ? PositionsCouldFit<Given, Shape["positions"]>
      : Fits<Shape, "unknown">;

/** An array such as `unknown[]` does not tell what is at each position, so it could fit. */
type PositionsCouldFit<Given extends readonly unknown[], Positions extends unknown[]> = number extends
  | Given["length"]
  | Positions["length"]
  ? true
  : Positions["length"] extends Given["length"]
    ? AllTrue<{ [Index in keyof Positions]: CouldFit<Given[Index & keyof Given], ShapeAt<Positions[Index]>> }[number]>
    : false;

/** The first two tests are for `object` and `Record<string, unknown>`, which name no key. */
type ObjectCouldFit<Given, Shape> = [keyof Given] extends [never]
  ? true
  : string extends keyof Given
    ? true
    : Shape extends AnyStruct
      ? NamesCouldFit<Given, Shape["names"]>
      : Shape extends Hashed<infer Value>
        ? HashedCouldFit<Given, Value>
        : Shape extends MaybeHashed<infer Value>
          ? HashedCouldFit<Given, Value> | ObjectCouldFit<Given, Value>
          : Shape extends "address" | StringLike
            ? Fits<"address", keyof Given> | Fits<Given, ExpectedSimple<Shape>>
            : Shape extends string
              ? Fits<Given, ExpectedSimple<Shape>>
              : false;

/** Only a whole value can be hashed, so a `RegExp` or a part of a struct does not fit. */
type HashedCouldFit<Given, Shape> = "hash" extends keyof Given
  ? true
  : Shape extends Struct<infer Names, unknown>
    ? keyof Names extends keyof Given
      ? NamesCouldFit<Given, Names>
      : false
    : Given extends RegExp
      ? false
      : ObjectCouldFit<Given, Shape>;

type NamesCouldFit<Given, Names> = AllTrue<KeyCouldFit<Given, Names, keyof Given>>;

/** A key that is optional in `Given` may be absent, so it cannot be known to be wrong. */
type KeyCouldFit<Given, Names, Key extends keyof Given> = Key extends keyof Names
  ? CouldFit<Given[Key], Names[Key]>
  : Key extends number
    ? `${Key}` extends keyof Names
      ? CouldFit<Given[Key], Names[`${Key}`]>
      : false
    : Key extends symbol
      ? true
      : Fits<Record<never, never>, Pick<Given, Key>>;

/** `{ 0: value }` has the key `0`, and a shape has the name `"0"`. */
type Text<Key> = Key extends number ? `${Key}` : Key;

// The error.

/** No value has this type. The compiler prints it, as in `ArgumentOfType<"price", "uint256">`. */
interface ArgumentOfType<Name, Type> {
  readonly expected: [Name, Type];
}

/** No value has this type either. */
interface ArrayOrObjectOfArguments {
  readonly expected: never;
}

type TypeName<Shape> = Shape extends string
  ? Shape
  : Shape extends List<infer Item, unknown>
    ? `${TypeName<Item>}[]`
    : Shape extends Hashed<infer Value>
      ? `indexed ${TypeName<Value>}: pass the whole value, or { hash }`
      : Shape extends MaybeHashed<infer Value>
        ? TypeName<Value>
        : "struct";

/** `unknown` for a value that could fit, so that the compiler points only at the wrong one. */
type Explained<Name, Given, Shape> =
  CouldFit<Given, Shape> extends true
    ? unknown
    : [Given, Shape] extends [object, Struct<unknown, unknown> | MaybeHashed<Struct<unknown, unknown>>]
      ? ExplainedStruct<Given, Unhashed<Shape>>
      : [Given, Unhashed<Shape>] extends [readonly unknown[], List<infer Item, unknown>]
        ? { readonly [Index in keyof Given]: Explained<Name, Given[Index], Item> }
        : ArgumentOfType<Name, TypeName<Shape>>;

type ExplainedStruct<Given, Shape> =
  Shape extends Struct<infer Names, infer Positions>
    ? Given extends readonly unknown[]
      ? ExplainedPositions<Given, Positions>
      : Given extends CallableFunction | string | number | bigint | boolean | null
        ? ArrayOrObjectOfArguments
        : { [Name in keyof Names]?: Explained<Name, ValueAt<Given, Name>, Names[Name]> } & WithoutKeys<
            Exclude<Text<keyof Given>, keyof Names>
          >
    : never;

type ExplainedPositions<Given, Positions> = {
  readonly [Index in keyof Positions]: Explained<
    NameAt<Positions[Index]>,
    Given[Index & keyof Given],
    ShapeAt<Positions[Index]>
  >;
};

type ValueAt<Given, Name> =
  { [Key in keyof Given as Text<Key>]: Given[Key] } extends Record<Name & string, infer Value> ? Value : unknown;

/** The compiler reports an unknown key by itself only in an object literal. This makes a variable fail too. */
type WithoutKeys<Key> = [Key] extends [never] ? unknown : UnknownName<Key>;

/** No object has this type. It is a function type so that an editor has no key of it to offer. */
type UnknownName<Key> = () => Key;
