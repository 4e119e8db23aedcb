import { indexedHashOf } from "../../clients";
import { addressOfObject, tupleOf, unwrap } from "../../clients/values";
import { isUnsafeInteger } from "../../core/integer";
import { isObject } from "../../core/objects";
import { isPredicate } from "../../inputs/predicate";
import type { Path } from "../../report/path";
import type { Entries, Side } from "./side";

/** Sums a key up as text, so that the keys that may equal it are found without a search. */
class Print {
  readonly text: string;
  /** It may equal a key with another text: it has a predicate, a signer or the like in it. */
  isLoose = false;

  constructor(
    private readonly side: Side,
    key: unknown,
    path: Path,
  ) {
    this.text = this.of(key, path);
  }

  private of(given: unknown, path: Path): string {
    const value = unwrap(given);
    const address = addressOfObject(value);
    if (address || isPredicate(value) || (isObject(value) && indexedHashOf(value))) {
      this.isLoose = true;
      return address?.toLowerCase() ?? "?";
    }
    const shape = this.side.shapeOf(value, path);
    if ("identity" in shape) {
      const { identity } = shape;
      return isObject(identity) ? "?" : String(isUnsafeInteger(identity) ? BigInt(identity as number) : identity);
    }
    if (shape.kind === "list") {
      this.isLoose ||= Boolean(tupleOf(value)?.members(() => false).size);
      return `[${Array.from(shape.items, (item, index) => this.of(item, path.to(index)))}]`;
    }
    const entries = [...shape.entries].map(
      ([key, item]) => `${this.of(key, path.to(key))}:${this.of(item, path.to(key))}`,
    );
    return `{${entries.sort()}}`;
  }
}

type AreEqual = (got: unknown, wanted: unknown) => boolean;

function printsOf(keys: Entries, except: Entries, side: Side, path: Path): Map<unknown, Print> {
  const prints = [...keys.keys()].map((key) => [key, new Print(side, key, path)] as const);
  return new Map(prints.filter(([key]) => !except.has(key)));
}

/** The received `Map`, with each key that equals an expected one (`1` and `1n`) replaced by that key. */
export function rekeyed(
  got: Entries,
  wanted: Entries,
  sides: readonly [Side, Side],
  path: Path,
  areEqual: AreEqual,
): Entries {
  const [extra, missing] = [printsOf(got, wanted, sides[0], path), printsOf(wanted, got, sides[1], path)];
  const byText = new Map<string, Set<unknown>>();
  const loose = new Set<unknown>();
  for (const [key, { text, isLoose }] of missing) {
    byText.set(text, (byText.get(text) ?? new Set()).add(key));
    if (isLoose) loose.add(key);
  }

  const pairs = new Map<unknown, unknown>();
  function pairUp(key: unknown, candidates: Iterable<unknown> = []): void {
    for (const candidate of candidates) {
      if (!areEqual(key, candidate)) continue;
      pairs.set(key, candidate);
      byText.get(missing.get(candidate)?.text as string)?.delete(candidate);
      missing.delete(candidate);
      loose.delete(candidate);
      return;
    }
  }
  for (const [key, { text }] of extra) pairUp(key, byText.get(text));
  for (const [key, { isLoose }] of extra) if (!pairs.has(key)) pairUp(key, isLoose ? missing.keys() : loose);
  return new Map([...got].map(([key, value]) => [pairs.has(key) ? pairs.get(key) : key, value]));
}
