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
  isClient?(value: Members): true | undefined;
  /** A function that would send a request if it were called as a predicate. */
  isMethod?(value: Members): true | undefined;
}
