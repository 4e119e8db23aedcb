// Compares decoded ABI values with expected ones.
import type { AbiValue } from "../../core/abi/coding";
import { type AbiType, childType } from "../../core/abi/type";
import { checksummed, isAddress } from "../../core/address";
import { pathInto } from "../../inputs/abi-path";
import { type ExpectedValue, isRegExp, LEFT_OUT } from "../../inputs/abi-values";
import { applyPredicate, isPredicate, type Predicate } from "../../inputs/predicate";
import type { Path } from "../../report/path";
import { Differences, MISSING, Remark } from "../../report/path-diff";
import { excerpt } from "../../report/text";
import { describeAsymmetric } from "./asymmetric";
import { showAbiValue } from "./show";
import { toPlainValue, toPredicateValue } from "./user-values";

/** `RegExp.test` is not used: with the `g` flag, it goes on from the last match. */
export const matchesPattern = (text: unknown, pattern: RegExp): boolean =>
  typeof text === "string" && text.search(pattern) !== -1;

/** A received or an expected value, as a diff shows it. */
function forDiff(type: AbiType, value: ExpectedValue | undefined): unknown {
  if (value === undefined) return MISSING;
  if (isRegExp(value)) return new Remark(`(a match for ${excerpt(String(value))})`);
  if (Array.isArray(value)) return new Remark(showAbiValue(type, value));
  return type.kind === "address" && isAddress(value) ? checksummed(value) : value;
}

/**
 * The value in the form that a predicate takes. Bun hides the argument of `objectContaining`, so there is no telling
 * whether the test wrote an inner struct as an array or as an object. Arrays are tried first, and then plain objects.
 */
function valueForPredicate(predicate: Predicate, type: AbiType, value: AbiValue, path: Path): unknown {
  const withArrays = toPredicateValue(type, value, predicate);
  const bunMatcher = /^Object(Not)?Containing \{/.exec(describeAsymmetric(predicate));
  if (!bunMatcher) return withArrays;
  const trial = new Differences();
  applyPredicate(predicate, withArrays, path, trial);
  const isNegated = bunMatcher[1] !== undefined;
  const isContained = isNegated ? trial.total > 0 : trial.total === 0;
  return isContained ? withArrays : toPlainValue(type, value);
}

/** Records where a decoded value differs from the expected one. Past the end of its array, a value is undefined. */
export function compareValues(
  type: AbiType,
  actual: AbiValue | undefined,
  expected: ExpectedValue | undefined,
  path: Path,
  differences: Differences,
): void {
  if (expected === LEFT_OUT) return;
  if (actual !== undefined && isPredicate(expected)) {
    applyPredicate(expected, valueForPredicate(expected, type, actual, path), path, differences);
  } else if ((type.kind === "array" || type.kind === "tuple") && Array.isArray(actual) && Array.isArray(expected)) {
    for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
      compareValues(childType(type, index), actual[index], expected[index], pathInto(type, index, path), differences);
    }
  } else if (isRegExp(expected) ? !matchesPattern(actual, expected) : actual !== expected) {
    differences.add(path, () => [forDiff(type, actual), forDiff(type, expected)]);
  }
}
