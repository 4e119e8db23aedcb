import type { AbiValue } from "../../core/abi/coding";
import { type AbiType, childType } from "../../core/abi/type";
import { checksummed, isAddress } from "../../core/address";
import { type ExpectedValue, pathInto } from "../../inputs/abi-values";
import { applyPredicate, isPredicate } from "../../inputs/predicate";
import type { Path } from "../../report/path";
import { type Differences, MISSING } from "../../report/path-diff";

/** A value as ethers would hand it over: addresses checksummed, and a tuple's members under their names too. */
export function forUser(type: AbiType, value: ExpectedValue | undefined): unknown {
  if (type.kind === "address" && isAddress(value)) return checksummed(value);
  if (!Array.isArray(value) || (type.kind !== "array" && type.kind !== "tuple")) return value ?? MISSING;
  const items = value.map((item, index) => forUser(childType(type, index), item));
  if (type.kind === "tuple") {
    for (const [index, { name }] of type.members.entries()) {
      if (name && !(name in items)) Object.assign(items, { [name]: items[index] });
    }
  }
  return items;
}

/** Records where decoded values differ from expected ones. A value is undefined past the end of its array. */
export function compareValues(
  type: AbiType,
  got: AbiValue | undefined,
  wanted: ExpectedValue | undefined,
  path: Path,
  differences: Differences,
): void {
  if (got !== undefined && isPredicate(wanted)) {
    applyPredicate(wanted, forUser(type, got), path, differences);
  } else if ((type.kind === "array" || type.kind === "tuple") && Array.isArray(got) && Array.isArray(wanted)) {
    for (let index = 0; index < Math.max(got.length, wanted.length); index++) {
      compareValues(childType(type, index), got[index], wanted[index], pathInto(type, index, path), differences);
    }
  } else if (got !== wanted) {
    differences.add(path, () => [forUser(type, got), forUser(type, wanted)]);
  }
}
