// The type of an `args` parameter when the arguments are wrong. It is built so that the compiler's error is short, and
// names the wrong argument. `Given` is the type of what the test wrote.
import type { CouldFit } from "./arguments-fit.js";
import type { Hashed, List, MaybeHashed, NameAt, ShapeAt, Struct, Unhashed } from "./shapes.js";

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

export type ExplainedStruct<Given, Shape> =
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

/** `{ 0: value }` has the key `0`, and a shape has the name `"0"`. */
type Text<Key> = Key extends number ? `${Key}` : Key;

/** The type of the member `Name` of `Given`, or `unknown` if it has none. */
type ValueAt<Given, Name> =
  { [Key in keyof Given as Text<Key>]: Given[Key] } extends Record<Name & string, infer Value> ? Value : unknown;

/** The compiler reports an unknown key by itself only in an object literal. This makes a variable fail too. */
type WithoutKeys<Key> = [Key] extends [never] ? unknown : UnknownName<Key>;

/** No object has this type. It is a function type so that an editor has no key of it to offer. */
type UnknownName<Key> = () => Key;
