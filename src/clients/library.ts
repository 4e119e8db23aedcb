import type { Hex } from "../core/hex";
import type { Members } from "../core/objects";

/** A signer or a contract: an object that stands for an account. */
export interface Signer {
  readonly address: Hex;
  /** For one that is a plain object: whether its library put this member there. Without it, only the address counts. */
  owns?(key: string): boolean;
}

/** A decoded tuple, which can be read by position and by name. */
export interface Tuple {
  readonly items: ArrayLike<unknown>;
  /** The members that have a name, in their order. `isAsked` tells which names the reader is after. */
  members(isAsked: (name: string) => boolean): Map<string, unknown>;
  /** Whether a member of this name would be there without it. */
  losesName?(name: string): boolean;
}

/** A contract, or an ABI alone. */
export interface Contract {
  readonly abi: readonly unknown[];
  /** Where a contract says it is, which may be no address. An ABI alone has no such key. */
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
}

/** Sends one JSON-RPC request, and gives its result. */
export type Send = (method: string, params: readonly unknown[]) => PromiseLike<unknown>;

/** What one error in a chain of causes tells. */
export interface ErrorLayer {
  readonly message?: unknown;
  readonly data?: unknown;
  readonly receipt?: unknown;
  /** The call that failed, if the error is the same for a revert and for an answer that cannot be decoded. */
  readonly callToRetry?: unknown;
}

/**
 * What this package knows of one library's objects. Each method gives nothing for an object that is not the library's.
 * No library is imported, so objects are known by their shape, from any copy and version of it.
 */
export interface Library {
  integer?(value: Members): bigint | undefined;
  /** The value inside a wrapper that only adds a type. */
  wrapped?(value: Members): { readonly value: unknown } | undefined;
  signer?(value: Members): Signer | undefined;
  tuple?(value: Members): Tuple | undefined;
  /** What stands in a decoded log for an indexed value that was hashed. */
  indexed?(value: Members): { readonly hash: unknown } | undefined;
  /** The r, s and v of a signature that does not have them in its keys. */
  signature?(value: Members): Members | undefined;
  /** The members of a tuple parameter, where they are not in its `components`. */
  components?(parameter: Members): unknown;
  /** A connection that is a plain object, although its keys are no data. */
  isClient?(value: Members): boolean;
  /** A function that would send a request if it were called as a predicate. */
  isMethod?(value: Members): boolean;
  /** For a step of a Merkle proof that is more than its hash, how to get the hashes alone. */
  proofAdvice?(value: Members): string | undefined;
  contract?(value: Members): Contract | undefined;
  /** The way to the node behind a client, or behind what a client gave. */
  rpcSender?(value: Members): Send | undefined;
  /** The response to the transaction that deploys a contract. */
  deployment?(value: Members): Members | undefined;
  /** A call that was prepared, but neither made nor sent. */
  isUnsent?(value: Members): boolean;
  /** Listens to a pending write, for a hash that its result or its error will not have. */
  watch?(value: Members): { hash?: unknown } | undefined;
  /** What an error tells, if that is not in its `message`, `data` and `receipt`. */
  error?(value: Members): ErrorLayer | undefined;
  /** The ABI, or the one error of it, that the client had at hand when it threw this error. */
  errorAbi?(value: Members): readonly unknown[] | undefined;
  userOperation?(value: Members): UserOperation | undefined;
}
