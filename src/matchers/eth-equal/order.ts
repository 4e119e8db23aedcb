// The hint that two arrays have the same items in another order. This runs only for a failure's message.
import { attempt } from "../../inputs/misuse";
import type { Path } from "../../report/path";
import { atPath } from "../../report/path-diff";
import { fingerprintOf } from "./fingerprint";
import { ShapeReader } from "./shapes";

/** Two arrays of the same length that differ. */
export interface ArrayPair {
  readonly received: ArrayLike<unknown>;
  readonly expected: ArrayLike<unknown>;
  readonly path: Path;
}

type AreEqual = (received: unknown, expected: unknown, path: Path) => boolean;

const MAX_ARRAYS_TRIED = 10;
const MAX_HINTS = 3;
/** A search takes quadratic time, so longer arrays are sorted. Sorting can miss a match that needs a predicate. */
const MAX_SEARCHED_LENGTH = 100;

function matchBySearch({ received, expected, path }: ArrayPair, areEqual: AreEqual): boolean {
  const unmatched = Array.from(expected);
  return Array.from(received).every((item) => {
    // A predicate may throw for an item that it was not written for.
    const index = unmatched.findIndex((candidate) => attempt(() => areEqual(item, candidate, path)));
    if (index === -1) return false;
    unmatched.splice(index, 1);
    return true;
  });
}

function sorted(items: ArrayLike<unknown>, path: Path): unknown[] {
  const side = new ShapeReader("the array");
  return Array.from(items, (item) => ({ item, text: fingerprintOf(item, side, path).text }))
    .sort((left, right) => (left.text < right.text ? -1 : 1))
    .map(({ item }) => item);
}

function matchBySorting({ received, expected, path }: ArrayPair, areEqual: AreEqual): boolean {
  return attempt(() => areEqual(sorted(received, path), sorted(expected, path), path)) ?? false;
}

export function orderHints(pairs: readonly ArrayPair[], areEqual: AreEqual): string[] {
  const outermostFirst = [...pairs].sort((left, right) => left.path.depth - right.path.depth);
  const hasSameItems = (pair: ArrayPair): boolean =>
    pair.received.length <= MAX_SEARCHED_LENGTH ? matchBySearch(pair, areEqual) : matchBySorting(pair, areEqual);
  return outermostFirst
    .slice(0, MAX_ARRAYS_TRIED)
    .filter(({ path }) => !path.isSecret())
    .filter(hasSameItems)
    .slice(0, MAX_HINTS)
    .map(({ path }) => atPath(path, "the two arrays have the same items, in a different order."));
}
