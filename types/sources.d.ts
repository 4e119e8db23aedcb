// What the type of a source says about its events, errors and functions: their names, and the shapes of their arguments.
import type { CanonicalTypes, Item, ItemOf, Kind, StructOf, Table } from "./abi.js";
import type { UnknownStruct } from "./shapes.js";
import type { MethodNames, StructOfFilter, StructOfMethod } from "./typechain.js";

/** A contract of ethers, viem or web3.js, `{ address, abi }`, an artifact, an `Interface`, or an ABI as an array or JSON. */
export type Source = object | string;

/** An event of an ethers contract. */
interface FilterItem<Name, Filter> extends Item<Name> {
  filter: Filter;
}

/** A function of a TypeChain contract. */
interface MethodItem<Name, Method> extends Item<Name> {
  method: Method;
}

/** The union of a source's items of one kind. The first test is true only for `any`. */
type ItemsIn<S, K extends Kind> = 0 extends 1 & S
  ? Item
  : S extends readonly (infer Entry)[]
    ? ItemOf<Entry, K>
    : [K, S] extends ["event", { readonly interface: object; readonly filters: infer Filters }]
      ? FilterItems<Filters, keyof Filters & string>
      : S extends { readonly abi: infer Abi extends readonly unknown[] }
        ? ItemOf<Abi[number], K>
        : K extends "function"
          ? MethodItems<S, MethodNames<S>>
          : Item;

type MethodItems<S, Names extends keyof S> = [Names] extends [never]
  ? Item
  : { [Name in Names]: MethodItem<Name, S[Name]> }[Names];

type FilterItems<Filters, Name extends keyof Filters> = Name extends unknown ? FilterItem<Name, Filters[Name]> : never;

type NamesOf<Items> = Items extends Item<infer Name extends string> ? Name : never;

type NameOrSignature<Name extends string> = Name | `${Name}(${string})`;

/** The `infer` makes the compiler print the names in an error. Otherwise it would print the whole ABI. */
type NameIn<Items> = NamesOf<Items> extends infer Name extends string ? NameOrSignature<Name> : never;

/** The name or the signature of one of a source's events. Any string will do if the source's type lists no names. */
export type EventName<S> = NameIn<ItemsIn<S, "event">>;

/** The name or the signature of one of a source's errors. Any string will do if the source's type lists no names. */
export type ErrorName<S> = NameIn<ItemsIn<S, "error">>;

/** The name or the signature of one of a source's functions. Any string will do if the source's type lists no names. */
export type FunctionName<S> = NameIn<ItemsIn<S, "function">>;

type StructOfItem<I> =
  I extends FilterItem<unknown, infer Filter>
    ? StructOfFilter<Filter>
    : I extends MethodItem<unknown, infer Method>
      ? StructOfMethod<Method>
      : I extends Item<unknown, infer Inputs>
        ? StructOf<Inputs>
        : never;

type SignatureOf<I> =
  I extends Item<infer Name extends string, infer Inputs extends readonly unknown[]>
    ? `${Name}(${CanonicalTypes<Inputs>})`
    : never;

/** The compiler builds this table once for each source, and then only looks names up in it. */
type ByName<Items> = Table<{ [I in Items as NamesOf<I>]: I }>;

type WithSignature<Overloads, Signature> = Overloads extends unknown
  ? Signature extends SignatureOf<Overloads>
    ? Overloads
    : never
  : never;

/** The overload with this signature. One that is not canonical, such as `Ping(uint n)`, could mean any of them. */
type Chosen<Overloads, Signature> = [WithSignature<Overloads, Signature>] extends [never]
  ? Overloads
  : WithSignature<Overloads, Signature>;

/** `Name` is `never` in a generic helper function that writes `name as never`. */
type LookUp<Items, Name> = [Name] extends [never]
  ? UnknownStruct
  : Name extends keyof Items
    ? StructOfItem<Items[Name]>
    : Name extends `${infer Bare extends keyof Items & string}(${string}`
      ? StructOfItem<Chosen<Items[Bare], Name>>
      : UnknownStruct;

/** The shape of the arguments of the event `Name`. */
export type EventShape<S, Name> = LookUp<ByName<ItemsIn<S, "event">>, Name>;

/** The shape of the arguments of the error `Name`. */
export type ErrorShape<S, Name> = LookUp<ByName<ItemsIn<S, "error">>, Name>;

/** The shape of the arguments of the function `Name`. */
export type FunctionShape<S, Name> = LookUp<ByName<ItemsIn<S, "function">>, Name>;

/**
 * After `.rejects`, Vitest 4 keeps only the last overload of `revertWith`, and replaces `S` by `Source`.
 * A `void` parameter may be left out, so `revertWith("a reason")` still compiles there.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: `undefined` would not make the parameter optional
export type OptionalAfterRejects<S> = Source extends S ? void : never;
