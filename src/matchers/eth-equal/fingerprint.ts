// Summarises a value as text, so that an equal value can be found by a lookup and not by comparing every pair.
import { indexedHashOf } from "../../clients";
import { addressOfObject, tupleOf, unwrap } from "../../clients/values";
import { isAmountWithUnit } from "../../core/amount";
import { isUnsafeInteger } from "../../core/integer";
import { isObject } from "../../core/objects";
import { isPredicate } from "../../inputs/predicate";
import type { Path } from "../../report/path";
import type { ShapeReader } from "./shapes";

export interface Fingerprint {
  /** Equal values have the same text, unless one is ambiguous. Different values may have it too, as 1 and "1" do. */
  readonly text: string;
  /** True if the value may equal one with another text: it holds a predicate, a signer, a unit, an `Indexed` or a `Result`. */
  readonly isAmbiguous: boolean;
}

export function fingerprintOf(whole: unknown, side: ShapeReader, wholePath: Path): Fingerprint {
  let isAmbiguous = false;

  function textOf(given: unknown, path: Path): string {
    const value = unwrap(given);
    const address = addressOfObject(value);
    if (address || isPredicate(value) || isAmountWithUnit(value) || (isObject(value) && indexedHashOf(value))) {
      isAmbiguous = true;
      return address?.toLowerCase() ?? "?";
    }
    const shape = side.shapeOf(value, path);
    if ("identity" in shape) {
      const { identity } = shape;
      // The number 1e21 gets the text of that bigint. The two are then compared, and the rounded number is refused.
      return isObject(identity) ? "?" : String(isUnsafeInteger(identity) ? BigInt(identity as number) : identity);
    }
    if (shape.kind === "array") {
      // A result with names equals an object as well as an array.
      if (tupleOf(value)?.members().size) isAmbiguous = true;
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
