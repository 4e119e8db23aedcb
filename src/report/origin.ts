// Where a value came from. A balance reader notes it, so that a failure on its array can name the token and accounts.
import { isObject } from "../core/objects";

/** Gives the lines for a failure in which the members with these keys or indexes differ. */
export type Origin = (differingKeys: readonly unknown[]) => string[];

// The map is global, because the reader and the matcher may come from two copies of this package.
const ORIGINS = Symbol.for("eth-matchers.origins");
const scope = globalThis as { [ORIGINS]?: WeakMap<object, Origin> };

export function noteOrigin(value: object, origin: Origin): void {
  scope[ORIGINS] ??= new WeakMap();
  scope[ORIGINS].set(value, origin);
}

export function describeOrigin(value: unknown, differingKeys: readonly unknown[]): string[] {
  return (isObject(value) && scope[ORIGINS]?.get(value)?.(differingKeys)) || [];
}
