// What this package needs to know about each client library. Each library's file implements part of `Library`.
import type { Hex } from "../core/hex";
import type { Members } from "../core/objects";

/** A signer or a contract: an object that stands for an account. */
export interface Signer {
  readonly address: Hex;
  /**
   * True if the member with this key is the library's and not the test's, so that a comparison can skip it.
   * Only a signer that is a plain object has this method. A class instance is compared by its address alone.
   */
  owns?(key: string): boolean;
}

/** A longer array is taken for a list and not a tuple. It is not searched for member names, because that is slow. */
export const MAX_TUPLE_LENGTH = 4096;

/** A decoded tuple, which can be read by position and by name. */
export interface Tuple {
  readonly items: ArrayLike<unknown>;
  /**
   * The named members, in order. `isWanted` is true for the names that the caller is looking for. That settles a name
   * with two readings: ethers 5 stores a member `length` as `_length`, which could also be a member's real name.
   */
  members(isWanted?: (name: string) => boolean): Map<string, unknown>;
  /** True if the library drops a field with this name. */
  losesName?(name: string): boolean;
}

/** A contract, or an ABI alone. */
export interface Contract {
  readonly abi: readonly unknown[];
  /** The contract's address, not yet validated. An ABI alone does not have this key. */
  readonly address?: unknown;
}

/** The receipt of an ERC-4337 user operation. Its transaction, the bundle, succeeds even when the operation fails. */
export interface UserOperation {
  readonly isSuccess: boolean;
  /** The revert data, as the bundler gave it. */
  readonly reason: unknown;
  readonly userOpHash: unknown;
  /** The operation's own logs, without those of the rest of the bundle. */
  readonly logs: readonly unknown[];
  readonly bundleReceipt: unknown;
  /** The operation's own gas and fee. */
  readonly gasUsed: unknown;
  readonly fee: unknown;
}

/** Sends one JSON-RPC request, and gives its result. */
export interface Send {
  (method: string, params: readonly unknown[]): PromiseLike<unknown>;
  /** ethers' HTTP client copies the whole body at each chunk. 10 MB from `hardhat node` 2 take it over 20 s. */
  readonly isSlowOnLargeAnswers?: boolean;
}

const senders = new WeakMap<object, Send>();

/** Returns the `send` that was first passed with this provider. So a `Send` identifies its provider, as a cache key. */
export function senderFor(provider: object, send: Send): Send {
  const first = senders.get(provider) ?? send;
  senders.set(provider, first);
  return first;
}

/** What one error in a chain of causes says. */
export interface ErrorLayer {
  readonly message?: unknown;
  readonly data?: unknown;
  readonly receipt?: unknown;
  /** The call that failed, if the client gives this same error for a revert and for a result that it cannot decode. */
  readonly callToRetry?: unknown;
}

/**
 * Each method gives `undefined` or `false` for an object that is not the library's.
 * No library is imported. Objects are recognised by their shape, so any copy and version of a library works.
 */
export interface Library {
  /** The value of the library's big number. */
  integer?(value: Members): bigint | undefined;
  /** The value inside a wrapper that only adds a type, such as ethers' `Typed`. */
  wrapped?(value: Members): { readonly value: unknown } | undefined;
  /** The account that a signer, a wallet client or a contract stands for. */
  signer?(value: Members): Signer | undefined;
  /** The items and member names of a decoded struct or list of return values. */
  tuple?(value: Members): Tuple | undefined;
  /** True for a value that only the library's ABI decoder or simulation makes. Such a value is the result of a call. */
  isDecoded?(value: Members): boolean;
  /** The placeholder in a decoded log for an indexed string, array or struct, of which the log has only the hash. */
  indexed?(value: Members): { readonly hash: unknown } | undefined;
  /** The r, s and v of a signature object that keeps them behind getters. */
  signature?(value: Members): Members | undefined;
  /** The members of an ABI tuple parameter, if the library does not keep them in `components`. */
  components?(parameter: Members): unknown;
  /** True for the library's own object for an item of an ABI. It cannot be changed, and its keys hold all of it. */
  isFragment?(value: Members): boolean;
  /** True for a client that is a plain object, and so could be mistaken for a struct. */
  isClient?(value: Members): boolean;
  /** True for a contract's function, which would send a request if it were called as a predicate. */
  isMethod?(value: Members): boolean;
  /** For a step of a Merkle proof that is an object, a sentence on how to get the hashes alone. */
  proofAdvice?(value: Members): string | undefined;
  /** The ABI and address of a contract, or the ABI alone of a factory, an interface or an artifact. */
  contract?(value: Members): Contract | undefined;
  /** Sends requests to the node behind a client, or behind a contract, response or receipt that it made. */
  rpcSender?(value: Members): Send | undefined;
  /** The providers behind a provider that combines several, or behind an object that uses such a provider. */
  backends?(value: Members): { readonly provider: object; readonly backends: readonly unknown[] } | undefined;
  /** The transaction that deploys a contract. */
  deployment?(value: Members): Members | undefined;
  /** True for the library's own object for a call that was neither made nor sent. */
  isUnsent?(value: Members): boolean;
  /** Says whether the value is the id of an EIP-5792 batch of calls, or the status of such a batch. */
  batch?(value: Members): "id" | "status" | undefined;
  /** Listens to a pending write. `hash` is set on the returned object once the transaction is sent. */
  watch?(value: Members): { hash?: unknown } | undefined;
  /** What an error says, if that is not simply in its `message`, `data` and `receipt`. */
  error?(value: Members): ErrorLayer | undefined;
  /** The ABI, or one error of it, that the client attached to an error. */
  errorAbi?(value: Members): readonly unknown[] | undefined;
  /** Reads the receipt of an ERC-4337 user operation. */
  userOperation?(value: Members): UserOperation | undefined;
}
