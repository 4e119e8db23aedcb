// Reads the events, errors and functions of an `as const` ABI, as names and shapes. `shapes.d.ts` explains shapes.
import type { Hashed, List, Member, Struct, UnknownStruct } from "./shapes.js";

export type Kind = "event" | "error" | "function";

/** An item of an ABI. `name` is `string` and `inputs` is `unknown` where the ABI's type does not tell them. */
export interface Item<Name = string, Inputs = unknown> {
  name: Name;
  inputs: Inputs;
}

/** The item for one entry of an ABI, or `never` for an entry of another kind. */
export type ItemOf<Entry, K extends Kind> = Entry extends string
  ? ItemOfLine<Entry, K>
  : Entry extends { readonly type: infer Type }
    ? K extends Type
      ? Entry extends { readonly name: infer Name extends string }
        ? Item<Name, Entry["inputs" & keyof Entry]>
        : Item
      : never
    : Item;

// Human-readable lines, such as "event Sold(uint256 indexed id, address buyer)".

type ItemOfLine<Line, K extends Kind> = string extends Line
  ? Item
  : Line extends `${K} ${infer Name}(${infer Rest}`
    ? Item<Name, WithoutReturns<Rest> extends `${string}${NotParsed}${string}` ? unknown : ParseInputs<Rest>>
    : never;

type WithoutReturns<Text> = Text extends `${infer Head} returns${string}` ? Head : Text;

/** A line with a tuple, a comment or unusual white space has untyped arguments. viem's `parseAbi` reads tuples. */
type NotParsed = "(" | "/" | "\n" | "\t" | " [";

type ParseInputs<Text, Parsed extends unknown[] = []> = Text extends `${infer First},${infer Rest}`
  ? ParseInputs<Rest, [...Parsed, ParseInput<Words<First>>]>
  : Text extends `${infer Last})${string}`
    ? Words<Last> extends []
      ? Parsed
      : [...Parsed, ParseInput<Words<Last>>]
    : unknown;

type Words<Text> = Text extends `${infer Head} ${infer Tail}`
  ? [...Words<Head>, ...Words<Tail>]
  : Text extends ""
    ? []
    : [Text];

type ParseInput<InputWords> = InputWords extends [infer Type, ...infer Rest]
  ? {
      type: Type;
      indexed: "indexed" extends Rest[number] ? true : false;
      name: Exclude<Rest[number], "indexed" | "payable" | "memory" | "calldata">;
    }
  : never;

/** A copy of an object type. The compiler remembers a copy's keys, but works out those of an `as` clause on each use. */
export type Table<Entries> = { [Key in keyof Entries]: Entries[Key] };

// Shapes.

/** The shape of a list of parameters: an item's `inputs`, or a tuple's `components`. */
export type StructOf<Parameters> = [Parameters] extends [never]
  ? UnknownStruct
  : Parameters extends { readonly length: infer Length }
    ? number extends Length
      ? UnknownStruct
      : StructOfPositions<{ -readonly [Index in keyof Parameters]: MemberOf<Parameters[Index], Index> }>
    : UnknownStruct;

type StructOfPositions<Positions> = Struct<
  NamesOf<Extract<Positions[number & keyof Positions], Member<string>>>,
  Positions
>;

type NamesOf<Members extends Member<string>> = Table<{ [Each in Members as Each["name"]]: Each["shape"] }>;

type MemberOf<Parameter, Index> = Parameter extends { readonly type: string }
  ? Member<NameOr<Parameter["name" & keyof Parameter], Index>, ShapeOf<Parameter>>
  : Member<Index, "unknown">;

/** A parameter with no name goes by its position. */
type NameOr<Name, Index> = [Name] extends ["" | undefined] ? Index : Name;

type ShapeOf<Parameter extends { readonly type: string }> = Parameter extends { readonly indexed: true }
  ? Indexed<Parameter["type"], ShapeOfType<Parameter["type"], Parameter>>
  : ShapeOfType<Parameter["type"], Parameter>;

type Indexed<Type, Shape> = Type extends "string" | "bytes" | "tuple" | `${string}]` ? Hashed<Shape> : Shape;

type ShapeOfType<Type, Parameter> = Type extends `tuple${infer Brackets}`
  ? InLists<StructOf<Parameter["components" & keyof Parameter]>, Brackets>
  : ShapeOfPlainType<Type>;

/** This depends on the type's name alone, so the compiler works it out once for every `uint256` of an ABI. */
type ShapeOfPlainType<Type> = Type extends `${infer Base}[${infer Rest}`
  ? InLists<Base, `[${Rest}`>
  : string extends Type
    ? "unknown"
    : Type;

/** The first pair of brackets is the innermost: `uint8[2][]` is a list of pairs. */
type InLists<Shape, Brackets> = Brackets extends `[${infer Length}]${infer Rest}`
  ? InLists<List<Shape, Length extends `${infer Fixed extends number}` ? Fixed : number>, Rest>
  : Shape;

// Signatures.

/** The canonical types of a list of parameters, such as `uint256,(address,bool)[]`. */
export type CanonicalTypes<Parameters> = Parameters extends readonly [infer First, ...infer Rest]
  ? `${CanonicalType<First>}${Rest extends [] ? "" : `,${CanonicalTypes<Rest>}`}`
  : "";

type CanonicalType<Parameter> = Parameter extends { readonly type: infer Type extends string }
  ? Type extends `tuple${infer Brackets}`
    ? `(${CanonicalTypes<Parameter["components" & keyof Parameter]>})${Brackets}`
    : Type
  : string;
