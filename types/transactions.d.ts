import type { Account, Bytes, Integer } from "./values.js";

type Hex = `0x${string}`;

export interface OutcomeOptions {
  /** A provider, signer or contract of ethers, a viem client, a `Web3`, or an EIP-1193 provider. */
  client?: object | undefined;
  /** How long to wait for a receipt, in ms; 20,000 by default. */
  timeout?: number | undefined;
}

export interface Log {
  readonly address: Hex;
  readonly topics: [Hex, ...Hex[]] | [];
  readonly data: Hex;
}

export interface FeeOptions {
  /** Count the sender's fee in its change. */
  includeFee?: boolean | undefined;
}

/** What a transaction or a call came to. */
export interface Outcome {
  /** `"halted"` is out of gas or an invalid opcode. `"returned"` is a value that is no transaction, as a read gives. */
  readonly status: "success" | "reverted" | "halted" | "returned";
  /** This, `gasUsed`, `fee` and `logs` are there where there is a receipt. */
  readonly hash?: Hex;
  readonly gasUsed?: bigint;
  /** All that the sender paid in wei, with blob and L1 fees. */
  readonly fee?: bigint;
  readonly logs?: Log[];
  /** The bytes of a revert, where they are known. */
  readonly revertData?: Hex;

  /** This transaction's change of an account's ether, in wei, without the sender's fee. It is exact, or it rejects. */
  etherChange(account: Account, options?: FeeOptions): Promise<bigint>;
  /** This transaction's change of each account's ether, in wei, without the sender's fee. It is exact, or it rejects. */
  etherChange(accounts: readonly Account[], options?: FeeOptions): Promise<bigint[]>;

  /** This transaction's change of an account's `balanceOf`. It is exact, or it rejects. */
  tokenChange(token: Account, account: Account): Promise<bigint>;
  /** This transaction's change of each account's `balanceOf`. It is exact, or it rejects. */
  tokenChange(token: Account, accounts: readonly Account[]): Promise<bigint[]>;
}

/** A contract of ethers, viem or web3.js, `{ address, abi }`, an artifact, an `Interface`, or an ABI as an array or JSON. */
export type Source = object | string;

type Kind = "event" | "error";

/** The names in one item of an ABI, or `string` where its type does not tell. */
type NameOf<Item, K extends Kind> = Item extends string
  ? string extends Item
    ? string
    : Item extends `${K} ${infer Name}(${string}`
      ? Name
      : never
  : Item extends { readonly type: infer Type }
    ? K extends Type
      ? Item extends { readonly name: infer Name extends string }
        ? Name
        : string
      : never
    : string;

type NamesIn<S, K extends Kind> = 0 extends 1 & S
  ? string
  : S extends readonly (infer Item)[]
    ? NameOf<Item, K>
    : [K, S] extends ["event", { readonly interface: object; readonly filters: infer Filters }]
      ? keyof Filters & string
      : S extends { readonly abi: infer Abi extends readonly unknown[] }
        ? NameOf<Abi[number], K>
        : string;

type NameOrSignature<Name extends string> = Name | `${Name}(${string})`;

/** The name or the signature of one of a source's events: any string, unless its type lists them. */
export type EventName<S> = NameOrSignature<NamesIn<S, "event">>;

/** The name or the signature of one of a source's errors: any string, unless its type lists them. */
export type ErrorName<S> = NameOrSignature<NamesIn<S, "error">>;

/** All arguments by position, or some by name. Each is a value or a predicate. */
export type Arguments = readonly unknown[] | object;

export type Events<Sources extends readonly unknown[]> = {
  [Index in keyof Sources]: readonly [source: Sources[Index], name: EventName<Sources[Index]>, args?: Arguments];
};

export interface EventOptions {
  /** Exactly this many logs must match. */
  count?: Integer | undefined;
}

export interface EventsOptions {
  /** There must be no other log. */
  only?: boolean | undefined;
}

/** A whole reason, a pattern for it, a panic's code, or the very bytes: `"0x"` is a revert with no reason. */
export type Revert = string | RegExp | { panic: Integer; data?: undefined } | { data: Bytes; panic?: undefined };
