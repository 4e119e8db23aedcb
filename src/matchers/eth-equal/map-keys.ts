// A `Map` tells the keys 1 and 1n apart, and `ethEqual` does not. So the keys of two maps are paired first.
import type { Path } from "../../report/path";
import { type Fingerprint, fingerprintOf } from "./fingerprint";
import type { Entries, ShapeReader } from "./shapes";

interface KeyComparison {
  readonly receivedSide: ShapeReader;
  readonly expectedSide: ShapeReader;
  readonly path: Path;
  areEqual(receivedKey: unknown, expectedKey: unknown): boolean;
}

/** The keys of `map` for which `other.has` is false. Every key is read, so that a misuse in any of them is found. */
function unpairedKeys(map: Entries, other: Entries, side: ShapeReader, path: Path): Map<unknown, Fingerprint> {
  const keys = [...map.keys()].map((key) => [key, fingerprintOf(key, side, path)] as const);
  return new Map(keys.filter(([key]) => !other.has(key)));
}

/** The received map, in which each key that equals an expected key is replaced by that key. */
export function withExpectedKeys(received: Entries, expected: Entries, comparison: KeyComparison): Entries {
  const receivedKeys = unpairedKeys(received, expected, comparison.receivedSide, comparison.path);
  const expectedKeys = unpairedKeys(expected, received, comparison.expectedSide, comparison.path);

  const expectedByText = new Map<string, Set<unknown>>();
  const ambiguousExpected = new Set<unknown>();
  for (const [key, { text, isAmbiguous }] of expectedKeys) {
    expectedByText.set(text, (expectedByText.get(text) ?? new Set()).add(key));
    if (isAmbiguous) ambiguousExpected.add(key);
  }

  const pairs = new Map<unknown, unknown>();
  function pairWithFirstEqual(key: unknown, candidates: Iterable<unknown>): void {
    for (const candidate of candidates) {
      if (!comparison.areEqual(key, candidate)) continue;
      pairs.set(key, candidate);
      expectedByText.get((expectedKeys.get(candidate) as Fingerprint).text)?.delete(candidate);
      expectedKeys.delete(candidate);
      ambiguousExpected.delete(candidate);
      return;
    }
  }

  // Most keys are found by their fingerprint. Only where one of the two is ambiguous is a search needed.
  for (const [key, { text }] of receivedKeys) pairWithFirstEqual(key, expectedByText.get(text) ?? []);
  for (const [key, { isAmbiguous }] of receivedKeys) {
    if (!pairs.has(key)) pairWithFirstEqual(key, isAmbiguous ? expectedKeys.keys() : ambiguousExpected);
  }
  return new Map([...received].map(([key, value]) => [pairs.has(key) ? pairs.get(key) : key, value]));
}
