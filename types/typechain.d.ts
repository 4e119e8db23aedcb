// Reads the events and functions of a TypeChain contract for ethers 6 as shapes. `shapes.d.ts` explains shapes.
import type {
  List,
  MaybeHashed,
  Member,
  StringLike,
  Struct,
  UnknownNames,
  UnknownPositions,
  UnknownStruct,
} from "./shapes.js";

declare global {
  namespace EthMatchers {
    /**
     * TypeChain keeps the names of an event's arguments in a type parameter of its `TypedContractEvent`. Only code that
     * imports that generated type can read the parameter. A project can do so here, in a member called `output`.
     * @example
     * interface TypeChain<Event> {
     *   output: Event extends TypedContractEvent<infer _In, infer _Out, infer Named> ? Named : never;
     * }
     */
    interface TypeChain<Event> {}
  }
}

/** The shape of the arguments of one member of a contract's `filters`. */
export type StructOfFilter<Filter> = Filter extends { getFragment(...inputs: infer Inputs): unknown }
  ? number extends Inputs["length"]
    ? UnknownStruct
    : Struct<NamesOfFilter<Filter>, PositionsOf<Required<Inputs>>>
  : UnknownStruct;

type PositionsOf<Inputs> = { [Index in keyof Inputs]: Member<Index, ArgumentShape<Inputs[Index]>> };

/** A contract with no generated types has every string as a key, and so has no names to offer. */
export type MethodNames<Contract, Name extends keyof Contract = keyof Contract & string> = string extends keyof Contract
  ? never
  : Name extends unknown
    ? Contract[Name] extends { staticCall: unknown }
      ? Name
      : never
    : never;

/** TypeChain types a function's arguments by position only. */
export type StructOfMethod<Method> = Method extends { staticCall(...args: infer Args): unknown }
  ? Struct<UnknownNames, InputsOf<WithoutOverrides<Args>>>
  : UnknownStruct;

/** `Args` is the union of the arguments alone and of the arguments with overrides after them. */
type WithoutOverrides<Args, All = Args> = Args extends [...infer Head, unknown]
  ? Head extends All
    ? never
    : Args
  : Args;

/** Each argument may also be an ethers `Typed`. */
type InputsOf<Args> = { [Index in keyof Args]: Member<Index, ShapeOf<Exclude<Args[Index], { isBigInt: unknown }>>> };

type NamesOfFilter<Filter> =
  EthMatchers.TypeChain<Filter> extends { output: infer Output extends object }
    ? { [Name in keyof Output as Name | PositionIn<Name>]: ArgumentShape<Output[Name]> }
    : UnknownNames;

/** TypeChain calls an argument with no name `arg1`, where `event()` calls it `1`. */
type PositionIn<Name> = Name extends `arg${infer Position extends number}` ? `${Position}` : never;

type ArgumentShape<Value> =
  ShapeOf<Value> extends "integer" | "bool" | "unknown" ? ShapeOf<Value> : MaybeHashed<ShapeOf<Value>>;

/** `Value` is one of TypeChain's input types, such as `BigNumberish`, or one of its output types, such as `bigint`. */
type ShapeOf<Value> = bigint extends Value
  ? unknown extends Value
    ? "unknown"
    : "integer"
  : boolean extends Value
    ? "bool"
    : string extends Value
      ? StringLike
      : [Value] extends [object]
        ? ShapeOfObject<Value>
        : "unknown";

type ShapeOfObject<Value> = [MemberNames<Value>] extends [never]
  ? List<Value extends readonly unknown[] ? { [Index in keyof Value]: ShapeOf<Value[Index]> }[number] : "unknown">
  : Struct<{ [Name in MemberNames<Value>]: ShapeOf<Value[Name]> }, UnknownPositions>;

/** An output struct is an array with names added. The array's own methods have no keys, which tells them from members. */
type MemberNames<Value, Key extends keyof Value = keyof Value> = Value extends readonly unknown[]
  ? Key extends number | `${number}` | symbol | "length"
    ? never
    : [keyof Value[Key]] extends [never]
      ? never
      : Key
  : Key;
