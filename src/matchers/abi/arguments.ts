// Compares the decoded arguments of an event or an error with those that the test gave.
import { markAsIndexed } from "../../clients/ethers6";
import type { AbiValue } from "../../core/abi/coding";
import { isHashed } from "../../core/abi/topic";
import type { AbiType, Signature } from "../../core/abi/type";
import { isObject, type Members } from "../../core/objects";
import { ONLY_A_HASH } from "../../inputs/abi-values";
import type { Argument } from "../../inputs/arguments";
import { Misuse } from "../../inputs/misuse";
import { applyPredicate, isPredicate, type Predicate } from "../../inputs/predicate";
import type { Path } from "../../report/path";
import { Differences, Remark } from "../../report/path-diff";
import { describeAsymmetric } from "./asymmetric";
import { showAbiValue, showHash } from "./show";
import { compareValues } from "./values";

/**
 * The descriptions of asymmetric matchers that are written for a string, an array or a struct, and not for `{ hash }`.
 * Bun reads `hash` to print a mismatch, so in Bun only the description can show what a matcher was written for.
 */
const MATCHERS_FOR_A_VALUE = [
  /^(Expect)?(String|Array)/, // "StringContaining", or Bun's "ExpectArrayContaining {}"
  /^Any<(?!Object>)/, // Bun's "Any<String>"
  /^Object(Not)?Containing \{(?!\s+hash:)/, // Bun's "ObjectContaining { id: 1 }"
];

/** The received and the expected side of a diff, for an argument of which the log has only the hash. */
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
 * True for a failed assertion such as `expect(name).to.equal("gold")`, which compares the whole `{ hash }` with something
 * that has no `hash`. The runner reads `hash` to print that failure, so the read is no sign that the predicate wanted it.
 */
function comparedHashWithValue(assertionError: Members, indexed: object): boolean {
  // Jest keeps the two sides in `matcherResult`. Chai, Vitest and node:assert keep them on the error.
  const { actual, expected } = (assertionError.matcherResult ?? assertionError) as Members;
  // `expect.objectContaining({ hash })` keeps its argument in `sample`.
  const expectsHash = isObject(expected) && "hash" in Object(expected.sample ?? expected);
  return actual === indexed && !expectsHash;
}

/**
 * A predicate on an indexed string, array or struct gets `{ hash }`. One that was written for the value, such as
 * `(order) => order.id === 7n`, always returns false, and would pass under `.not`. Such a predicate is refused. The
 * sign of one is that it rejects `{ hash }` without reading `hash`.
 */
function applyToHash(predicate: Predicate, topic: AbiValue, path: Path, differences: Differences): void {
  let wasRead = false;
  const indexed = markAsIndexed({
    get hash(): AbiValue {
      wasRead = true;
      return topic;
    },
  });

  const description = describeAsymmetric(predicate);
  let isForValue = MATCHERS_FOR_A_VALUE.some((pattern) => pattern.test(description));
  const before = differences.total;
  applyPredicate(predicate, indexed, path, differences, (error) => {
    isForValue ||= comparedHashWithValue(error, indexed);
  });
  const isRejected = differences.total > before;
  // Jest's `expect.not.…` matchers accept what the plain matcher rejects.
  const isNegated = (predicate as Members).inverse === true;
  if (isForValue || (!wasRead && (isRejected || isNegated))) {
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
