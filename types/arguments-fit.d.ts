// Decides if what a test wrote could be right for a shape. `Given` is the type of what the test wrote.
// A type that is only too wide, such as `unknown` or `string | null`, could be right, and so it compiles.
import type { ExpectedSimple } from "./arguments-expected.js";
import type { Hashed, List, MaybeHashed, ShapeAt, StringLike, Struct, Unhashed } from "./shapes.js";
import type { Typed } from "./values.js";

/** True if `Given` could be the arguments of an event or an error, whose shape is `Shape`. */
export type ArgumentsCouldFit<Given, Shape> = unknown extends Given
  ? true // The compiler has not inferred `Given` yet, because it first needs the types of the predicates in it.
  : Shape extends AnyStruct
    ? number extends Shape["positions"]["length"]
      ? true // The source is untyped.
      : Given extends readonly unknown[]
        ? PositionsCouldFit<Given, Shape["positions"]>
        : Given extends CallableFunction
          ? false
          : EachCouldFit<Given, Shape>
    : true;

/** What may stand for a value of any type: a predicate, an asymmetric matcher, a `Typed`, or a tuple from web3.js. */
type Wildcard = CallableFunction | { asymmetricMatch(value: never): unknown } | Typed | { __length__: number };

/** True if a value of the type `Given` could be right. A union could fit if one of its members could. */
export type CouldFit<Given, Shape> = unknown extends Given
  ? true
  : true extends EachCouldFit<Given, Shape>
    ? true
    : false;

type EachCouldFit<Given, Shape> = Given extends readonly unknown[]
  ? ArrayCouldFit<Given, Unhashed<Shape>>
  : Given extends Wildcard
    ? true
    : Given extends object
      ? ObjectCouldFit<Given, Shape>
      : Unhashed<Shape> extends infer Type extends string
        ? Fits<Given, ExpectedSimple<Type>>
        : false;

type AnyStruct = Struct<unknown, { length: number }>;
type Fits<Given, Wanted> = Given extends Wanted ? true : false;
type AllTrue<Results> = false extends Results ? false : true;

type ArrayCouldFit<Given extends readonly unknown[], Shape> =
  Shape extends List<unknown, unknown>
    ? AllTrue<{ [Index in keyof Given]: CouldFit<Given[Index], Shape["item"]> }[number]>
    : Shape extends AnyStruct
      ? PositionsCouldFit<Given, Shape["positions"]>
      : Fits<Shape, "unknown">;

/** An array such as `unknown[]` does not tell what is at each position, so it could fit. */
type PositionsCouldFit<Given extends readonly unknown[], Positions extends { length: number }> = number extends
  | Given["length"]
  | Positions["length"]
  ? true
  : Positions["length"] extends Given["length"]
    ? AllTrue<
        { [Index in keyof Positions]: CouldFit<Given[Index & keyof Given], ShapeAt<Positions[Index]>> }[number &
          keyof Positions]
      >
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
