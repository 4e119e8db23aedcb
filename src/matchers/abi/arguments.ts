// Compares the decoded arguments of an event or an error with those that the test gave.
import type { AbiValue } from "../../core/abi/coding";
import { isHashed } from "../../core/abi/topic";
import type { AbiType, Signature } from "../../core/abi/type";
import type { Members } from "../../core/objects";
import { ONLY_A_HASH } from "../../inputs/abi-values";
import type { Argument } from "../../inputs/arguments";
import { Misuse } from "../../inputs/misuse";
import { applyPredicate, isPredicate, type Predicate } from "../../inputs/predicate";
import type { Path } from "../../report/path";
import { Differences, Remark } from "../../report/path-diff";
import { describeAsymmetric } from "./asymmetric";
import { showAbiValue, showHash } from "./show";
import { compareValues } from "./values";

/** Matchers for a string, an array, or a struct's members. Bun reads the hash to print a failure, so its names decide. */
const MATCHER_FOR_VALUE = /^(Expect)?(String|Array)|^Any<(?!Object>)|^Object(Not)?Containing \{(?!\s+hash:)/;

function hashSides(type: AbiType, topic: AbiValue, { value, hash }: Argument): [Remark, Remark] {
  const received = new Remark(showHash(topic));
  if (value === undefined) return [received, new Remark(showHash(hash))];
  const origin =
    value === topic
      ? "the topic itself, hashed again: pass it as { hash }"
      : `the hash of ${showAbiValue(type, value)}`;
  return [received, new Remark(`${showHash(hash)}, ${origin}`)];
}

/**
 * A predicate on an indexed string, array or struct gets `{ hash }`. One that was written for the value, such as
 * `(order) => order.id === 7n`, always says no, and would pass under `.not`. It is known by never reading the hash.
 */
function applyToHash(predicate: Predicate, topic: AbiValue, path: Path, differences: Differences): void {
  let wasRead = false;
  const indexed = {
    get hash(): AbiValue {
      wasRead = true;
      return topic;
    },
  };
  // With the mark of ethers' `Indexed`, `ethEqual` knows the object for a hash too.
  Object.defineProperty(indexed, "_isIndexed", { value: true });

  const before = differences.total;
  applyPredicate(predicate, indexed, path, differences);
  const saidNo = differences.total > before;
  const isNegated = (predicate as Members).inverse === true;
  const isForValue = MATCHER_FOR_VALUE.test(describeAsymmetric(predicate));
  if (isForValue || (!wasRead && (saidNo || isNegated))) {
    throw new Misuse(`${path.within("the predicate")} is given { hash }, and not the value`, [ONLY_A_HASH]);
  }
}

export function compareArguments(
  signature: Signature,
  values: readonly AbiValue[],
  expected: readonly Argument[],
): Differences {
  const differences = new Differences();
  for (const argument of expected) {
    const { index, path, value, hash } = argument;
    const member = signature.parameters.members[index];
    if (!isHashed(member)) compareValues(member.type, values[index], value, path, differences);
    else if (isPredicate(value)) applyToHash(value, values[index], path, differences);
    else if (values[index] !== hash) differences.add(path, () => hashSides(member.type, values[index], argument));
  }
  return differences;
}
