// Sums a value up as text, so that an equal value can be looked up and need not be searched for.
import { indexedHashOf } from "../../clients";
import { addressOfObject, tupleOf, unwrap } from "../../clients/values";
import { isUnsafeInteger } from "../../core/integer";
import { isObject } from "../../core/objects";
import { isPredicate } from "../../inputs/predicate";
import type { Path } from "../../report/path";
import type { ShapeReader } from "./shapes";

export interface Fingerprint {
  /** Equal values have the same text, unless one is ambiguous. Different values may have it too, as 1 and "1" do. */
  readonly text: string;
  /** True if the value may equal one with another text: it holds a predicate, a signer, an `Indexed` or a result. */
  readonly isAmbiguous: boolean;
}

export function fingerprintOf(whole: unknown, side: ShapeReader, wholePath: Path): Fingerprint {
  let isAmbiguous = false;

  function textOf(given: unknown, path: Path): string {
    const value = unwrap(given);
    const address = addressOfObject(value);
    if (address || isPredicate(value) || (isObject(value) && indexedHashOf(value))) {
      isAmbiguous = true;
      return address?.toLowerCase() ?? "?";
    }
    const shape = side.shapeOf(value, path);
    if ("identity" in shape) {
      const { identity } = shape;
      // The number 1e21 must meet the bigint of that value, so that the comparison can refuse it.
      return isObject(identity) ? "?" : String(isUnsafeInteger(identity) ? BigInt(identity as number) : identity);
    }
    if (shape.kind === "array") {
      // A result with names equals an object as well as an array.
      if (tupleOf(value)?.members(() => false).size) isAmbiguous = true;
      return `[${Array.from(shape.items, (item, index) => textOf(item, path.to(index)))}]`;
    }
    const entries = [...shape.entries].map(
      ([key, item]) => `${textOf(key, path.to(key))}:${textOf(item, path.to(key))}`,
    );
    return `{${entries.sort()}}`;
  }

  const text = textOf(whole, wholePath);
  return { text, isAmbiguous };
}
