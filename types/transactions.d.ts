import type { Arguments, OnlyToInfer } from "./arguments.js";
import type { Decoded, Hex, Untyped } from "./shapes.js";
import type { ErrorShape, EventName, EventShape, Source } from "./sources.js";
import type { Account, Integer } from "./values.js";

export interface OutcomeOptions {
  /** A provider, signer or contract of ethers, a viem client, a `Web3`, or an EIP-1193 provider. */
  client?: object | undefined;
  /** How long to wait for a receipt, in ms; 20,000 by default. */
  timeout?: number | undefined;
  /** Names for accounts, contracts and ABIs. Failures show these names, and decode errors and logs with these ABIs. */
  labels?: Labels | undefined;
}

export type Labels = { readonly [name: string]: Account | Source };

/** viem's `parseEventLogs` demands these members in its type, but decodes a log without them. */
type AbsentLogMember = "blockHash" | "blockNumber" | "logIndex" | "removed" | "transactionHash" | "transactionIndex";

/** A log has only an address, topics and data. */
export interface Log extends Readonly<Record<AbsentLogMember, never>> {
  readonly address: Hex;
  readonly topics: [Hex, ...Hex[]] | [];
  readonly data: Hex;
}

export interface FeeOptions {
  /** Include the fee in the sender's change of ether. */
  includeFee?: boolean | undefined;
}

export interface TokenOptions {
  /** The id of an ERC-1155 or ERC-721 token. For ERC-721, the change is in the ownership of that token: 1, 0 or -1. */
  id?: Integer | string | undefined;
}

/** One call frame of a mined transaction. */
export interface Call {
  readonly type: "call" | "staticcall" | "delegatecall" | "callcode" | "create" | "create2";
  /** The account that made the call, checksummed. Inside a `delegatecall` that is the proxy, not the implementation. */
  readonly from: Hex;
  /** The account whose code ran, or the created contract, checksummed. The zero address for a creation that failed. */
  readonly to: Hex;
  /** The call's `msg.value`, in wei. A `delegatecall` has its caller's, though it moves no ether. */
  readonly value: bigint;
  /** The calldata, or a creation's init code. */
  readonly input: Hex;
  /** The return data, the revert data, or the code of a created contract. */
  readonly output: Hex;
  /** Whether this frame itself reverted or halted. A caller's later failure does not change it. */
  readonly reverted: boolean;
  /** Zero for the transaction's own frame. */
  readonly depth: number;
}

/** The result of a transaction or of a call. */
export interface Outcome {
  /** `"halted"` is out of gas or an invalid opcode. `"returned"` is a value that is no transaction, such as a read's. */
  readonly status: "success" | "reverted" | "halted" | "returned";
  /** The transaction's hash. Undefined if there is no receipt. */
  readonly hash?: Hex;
  /** Undefined if there is no receipt. */
  readonly gasUsed?: bigint;
  /** All that the sender paid in wei, with blob and L1 fees. Undefined if there is no receipt. */
  readonly fee?: bigint;
  /** Undefined if there is no receipt. The type leaves that out, so that viem's `parseEventLogs` takes it as it is. */
  readonly logs: Log[];
  /** The revert data, if the client or the node gave it. */
  readonly revertData?: Hex;
  /** The number of the transaction's block. Undefined if there is no receipt. */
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
  event<S extends Source, Name extends EventName<S>, Given>(
    source: S,
    name: Name,
    args?: EventArguments<S, Name, Given>,
  ): Decoded<EventShape<S, Name>>;
  /** The arguments of every log that `emitEvent` would match, in order. */
  events<S extends Source, Name extends EventName<S>, Given>(
    source: S,
    name: Name,
    args?: EventArguments<S, Name, Given>,
  ): Decoded<EventShape<S, Name>>[];

  /**
   * Every call frame of the mined transaction, in the order in which they began, from the node's trace.
   * @example expect(await swap.calls()).to.includeCall(usdc, "transferFrom", { from: alice })
   */
  calls(): Promise<Call[]>;
  /**
   * What the transaction's function returned: its one value, an object of several, or `undefined` for none. Values have
   * the forms that `event()` gives. Only the calldata tells which function ran, so the type is yours to name.
   * @example const amountOut = await swap.returnValue<bigint>(router)
   */
  returnValue<Value = Untyped>(source: Source): Promise<Value>;

  /**
   * This transaction's change of an account's ether, in wei, without the sender's fee.
   * Read it before a later `setBalance`: a node with no proof and no usable trace counts that edit too.
   */
  etherChange(account: Account, options?: FeeOptions): Promise<bigint>;
  /**
   * This transaction's change of each account's ether, in wei, without the sender's fee.
   * Read it before a later `setBalance`: a node with no proof and no usable trace counts that edit too.
   */
  etherChange(accounts: readonly Account[], options?: FeeOptions): Promise<bigint[]>;
  /**
   * This transaction's change of each named account's ether, in wei, without the sender's fee.
   * Read it before a later `setBalance`: a node with no proof and no usable trace counts that edit too.
   */
  etherChange<Name extends string>(
    accounts: Record<Name, Account>,
    options?: FeeOptions,
  ): Promise<Record<Name, bigint>>;

  /**
   * This transaction's change of an account's `balanceOf`.
   * Read it before a later `setStorageAt` or `setCode`: a node with no proof and no usable trace counts that edit too.
   * With no trace and no block overrides, one block's interest may count.
   */
  tokenChange(token: Account, account: Account, options?: TokenOptions): Promise<bigint>;
  /**
   * This transaction's change of each account's `balanceOf`.
   * Read it before a later `setStorageAt` or `setCode`: a node with no proof and no usable trace counts that edit too.
   * With no trace and no block overrides, one block's interest may count.
   */
  tokenChange(token: Account, accounts: readonly Account[], options?: TokenOptions): Promise<bigint[]>;
  /**
   * This transaction's change of each named account's `balanceOf`.
   * Read it before a later `setStorageAt` or `setCode`: a node with no proof and no usable trace counts that edit too.
   * With no trace and no block overrides, one block's interest may count.
   */
  tokenChange<Name extends string>(
    token: Account,
    accounts: Record<Name, Account>,
    options?: TokenOptions,
  ): Promise<Record<Name, bigint>>;
}

/** The arguments of the event `Name`: all by position, or some by name. Each is a value or a predicate. */
export type EventArguments<S, Name, Given> = Arguments<EventShape<S, Name>, Given>;

/** The arguments of the error `Name`: all by position, or some by name. Each is a value or a predicate. */
export type ErrorArguments<S, Name, Given> = Arguments<ErrorShape<S, Name>, Given>;

/**
 * A list of `[source, name, args?]`. The type parameters are the list's three columns.
 * The compiler infers one column from one mapped type, so each column has its own.
 */
export type Events<
  Sources extends readonly unknown[],
  Names extends readonly unknown[],
  Given extends readonly unknown[],
> =
  | EventEntries<Sources, Names, Given>
  | OnlyToInfer<Names, readonly [...{ [Index in keyof Names]: readonly [unknown, Names[Index], unknown?] }]>
  | OnlyToInfer<Given, readonly [...{ [Index in keyof Given]: readonly [unknown, unknown, Given[Index]?] }]>;

type EventEntries<Sources extends readonly unknown[], Names, Given> = {
  readonly [Index in keyof Sources]: readonly [
    source: Sources[Index],
    name: EventName<Sources[Index]>,
    args?: EventArguments<Sources[Index], Names[Index & keyof Names], Given[Index & keyof Given]>,
  ];
};
