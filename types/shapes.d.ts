// A shape describes one Solidity value to the compiler. `sources.d.ts` reads shapes from an ABI or from a TypeChain
// contract, and `arguments.d.ts` says what a test may write for each shape. This file says what each decodes to.
//
// The shape of a simple value is the name of its type, such as "uint256". The other shapes are the interfaces below.

export type Hex = `0x${string}`;

// biome-ignore lint/suspicious/noExplicitAny: where a source does not tell a type, every use of the value must compile
export type Untyped = any;

/** An array. `Length` is `number` unless the array has a fixed length. */
export interface List<Item, Length = number> {
  item: Item;
  length: Length;
}

/**
 * A struct, or all the arguments of an event or an error.
 * `Names` maps each name to a shape. `Positions` has a `Member` for each member, in order.
 * Where the source does not tell one of them, it is `UnknownNames` or `UnknownPositions`.
 */
export interface Struct<Names, Positions> {
  names: Names;
  positions: Positions;
}

export interface Member<Name = unknown, Shape = unknown> {
  name: Name;
  shape: Shape;
}

export type UnknownNames = { [name: string]: "unknown" };
export type UnknownPositions = Member<string, "unknown">[];
export type UnknownStruct = Struct<UnknownNames, UnknownPositions>;

/** An indexed string, `bytes`, array or struct. A log has only the hash of such a value. */
export interface Hashed<Value> {
  hashed: Value;
}

/** A string, `bytes`, array or struct of a TypeChain event. TypeChain's types do not say if it is indexed. */
export interface MaybeHashed<Value> {
  maybeHashed: Value;
}

export type IntegerType = `uint${string}` | `int${string}`;
export type BytesType = `bytes${string}`;

/** TypeChain's types do not always tell these three apart. */
export type StringLike = "address, bytes or string";

type DecodedSimple<Type> = Type extends IntegerType
  ? bigint
  : Type extends "bool"
    ? boolean
    : Type extends "string" | StringLike
      ? string
      : Type extends "address" | BytesType
        ? Hex
        : Untyped;

/** A tuple of `Length` items. Past 32 items it is a plain array, which spares the compiler the recursion. */
type Repeated<Item, Length, Items extends unknown[] = []> = number extends Length
  ? Item[]
  : Items["length"] extends Length
    ? Items
    : Items["length"] extends 32
      ? Item[]
      : Repeated<Item, Length, [...Items, Item]>;

/** What `event()` gives for a shape. */
export type Decoded<Shape> = Shape extends string
  ? DecodedSimple<Shape>
  : Shape extends Struct<infer Names, unknown>
    ? { [Name in keyof Names]: Decoded<Names[Name]> }
    : Shape extends List<infer Item, infer Length>
      ? Repeated<Decoded<Item>, Length>
      : Shape extends MaybeHashed<infer Value>
        ? Decoded<Value>
        : { hash: Hex };

/** What a predicate gets for a shape. This differs from `Decoded` in one way: a struct has its positions too. */
export type PredicateInput<Shape> =
  Shape extends Struct<infer Names, infer Positions>
    ? { [Name in keyof Names]: PredicateInput<Names[Name]> } & PredicateInputs<Positions>
    : Shape extends List<infer Item, infer Length>
      ? Repeated<PredicateInput<Item>, Length>
      : Shape extends MaybeHashed<infer Value>
        ? PredicateInput<Value>
        : Decoded<Shape>;

type PredicateInputs<Positions> = { [Index in keyof Positions]: PredicateInput<ShapeAt<Positions[Index]>> };

export type NameAt<Position> = Position extends Member ? Position["name"] : never;
export type ShapeAt<Position> = Position extends Member ? Position["shape"] : never;

/** The shape of the value itself, for a value that a log has, or may have, only as a hash. */
export type Unhashed<Shape> = Shape extends Hashed<infer Value> | MaybeHashed<infer Value> ? Value : Shape;
