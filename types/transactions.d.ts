import type { Account, Bytes, Integer } from "./values.js";

type Hex = `0x${string}`;

export interface OutcomeOptions {
  /** A provider, signer or contract of ethers, a viem client, a `Web3`, or an EIP-1193 provider. */
  client?: object | undefined;
  /** How long to wait for a receipt, in ms; 20,000 by default. */
  timeout?: number | undefined;
  /** Names for accounts, contracts and ABIs. Failures show these names, and decode errors and logs with these ABIs. */
  labels?: Labels | undefined;
}

export type Labels = { readonly [name: string]: Account | Source };

export interface Log {
  readonly address: Hex;
  readonly topics: [Hex, ...Hex[]] | [];
  readonly data: Hex;
}

export interface FeeOptions {
  /** Count the sender's fee in its change. */
  includeFee?: boolean | undefined;
}

export interface TokenOptions {
  /** The id of an ERC-1155 token. */
  id?: Integer | string | undefined;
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
  readonly blockNumber?: bigint;
  /** The address that a deployment created. */
  readonly contractAddress?: Hex;
  /** What a read returned, untouched. */
  readonly value: unknown;
  /** What the client threw, untouched. */
  readonly error: unknown;

  /** The timestamp of the transaction's block, in seconds. */
  timestamp(): Promise<bigint>;

  /** The arguments of the one log that `emitEvent` would match. Throws if there is none, or more than one. */
  // biome-ignore lint/suspicious/noExplicitAny: an untyped source does not say what its arguments are
  event<S extends Source>(source: S, name: EventName<S>, args?: Arguments): Record<string, any>;
  /** The arguments of every log that `emitEvent` would match, in order. */
  // biome-ignore lint/suspicious/noExplicitAny: an untyped source does not say what its arguments are
  events<S extends Source>(source: S, name: EventName<S>, args?: Arguments): Record<string, any>[];

  /** This transaction's change of an account's ether, in wei, without the sender's fee. It is exact, or it rejects. */
  etherChange(account: Account, options?: FeeOptions): Promise<bigint>;
  /** This transaction's change of each account's ether, in wei, without the sender's fee. It is exact, or it rejects. */
  etherChange(accounts: readonly Account[], options?: FeeOptions): Promise<bigint[]>;
  /** This transaction's change of each named account's ether, in wei, without the sender's fee. */
  etherChange<Name extends string>(
    accounts: Record<Name, Account>,
    options?: FeeOptions,
  ): Promise<Record<Name, bigint>>;

  /** This transaction's change of an account's `balanceOf`. It is exact, or it rejects. */
  tokenChange(token: Account, account: Account, options?: TokenOptions): Promise<bigint>;
  /** This transaction's change of each account's `balanceOf`. It is exact, or it rejects. */
  tokenChange(token: Account, accounts: readonly Account[], options?: TokenOptions): Promise<bigint[]>;
  /** This transaction's change of each named account's `balanceOf`. */
  tokenChange<Name extends string>(
    token: Account,
    accounts: Record<Name, Account>,
    options?: TokenOptions,
  ): Promise<Record<Name, bigint>>;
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
export type Revert = string | RegExp | PanicOrData;

export type PanicOrData = { panic: Integer | string; data?: undefined } | { data: Bytes; panic?: undefined };
