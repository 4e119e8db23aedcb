// Finds where two structures differ for Chai. The walk and the diff are `ethEqual`'s, but Chai says what is equal.
import { namedMembers, toInteger } from "../../clients/values";
import { isUnsafeInteger } from "../../core/integer";
import { MAX_DEPTH } from "../../core/limits";
import { isPlain, isRecord } from "../../core/objects";
import { attempt } from "../../inputs/misuse";
import { isPredicate } from "../../inputs/predicate";
import { Comparison } from "../../matchers/eth-equal/comparison";
import { type ArrayPair, orderHints } from "../../matchers/eth-equal/order";
import { describeOrigin } from "../../report/origin";
import { Path } from "../../report/path";
import { listed } from "../../report/text";
import { asBytes } from "../../report/value-hints";
import { compareCalls } from "./calldata";
import type { AreEqual, FailedComparison } from "./comparison";
import { adviceFor, integerOf, typesOf, whyFormDiffers } from "./forms";
import { isPromise } from "./unawaited";

/** Past this many differing values, an explanation would take seconds. */
const MAX_STEPS = 20_000;
/** How many of the outermost members that differ are named before the diff. */
const MAX_NAMED = 4;

const isPlainRecord = (value: unknown): boolean => isRecord(value) && isPlain(value);

/** Also true for an integer against that number as a string, which `ethEqual` takes for text. */
function isSameInteger(received: unknown, expected: unknown): boolean {
  return (toInteger(received) ?? toInteger(expected)) !== undefined && integerOf(received) === integerOf(expected);
}

/** The cause of a difference that `ethEqual` would refuse, would run the test's code for, or would not decode. */
function ownCause(received: unknown, expected: unknown, path: Path): string | undefined {
  if (isPromise(received) || isPromise(expected)) {
    return `${isPromise(received) ? "the subject" : "the expected value"} is a Promise. Did you forget to await it?`;
  }
  if (isPredicate(expected)) return "the expected value is a function, which Chai never calls.";
  if ([received, expected].some(isUnsafeInteger) && [typeof received, typeof expected].includes("bigint")) {
    return "one side is a number that is too large to be exact. Write it as a bigint.";
  }
  const [receivedBytes, expectedBytes] = [asBytes(received), asBytes(expected)];
  if (!receivedBytes || !expectedBytes || path.isSecret()) return undefined;
  return compareCalls(receivedBytes, expectedBytes)?.summary;
}

export class StructureComparison extends Comparison {
  private steps = 0;
  private formDifferences = 0;
  private isInInstance = false;
  private readonly arrays: ArrayPair[] = [];

  constructor(
    private readonly areEqual: AreEqual,
    private readonly failed: FailedComparison,
  ) {
    super(false);
  }

  /** True if the two stand for the same value, as `[5]` and `[5n]` do. */
  get onlyFormDiffers(): boolean {
    return this.formDifferences === this.differences.total;
  }

  override compare(received: unknown, expected: unknown, path: Path): void {
    if (this.areEqual(received, expected)) return;
    // Chai can compare values that have a cycle. Such a failure is left as it is.
    if (++this.steps > MAX_STEPS || path.depth >= MAX_DEPTH)
      throw new RangeError("The values are too large to explain");
    const cause = ownCause(received, expected, path);
    if (cause) this.add(received, expected, path, () => cause);
    else if (isSameInteger(received, expected)) this.addForm(received, expected, path);
    else this.compareParts(received, expected, path);
  }

  private compareParts(received: unknown, expected: unknown, path: Path): void {
    const before = this.differences.total;
    const isRead = attempt(() => {
      super.compare(received, expected, path);
      return true;
    });
    if (this.differences.total === before) {
      if (isRead) this.addForm(received, expected, path);
      else this.compareRefused(received, expected, path);
    } else if (Array.isArray(received) && Array.isArray(expected)) {
      if (received.length === expected.length) this.arrays.push({ received, expected, path });
    } else if (Array.isArray(received) && namedMembers(received) && isPlainRecord(expected)) {
      this.addForm(received, expected, path, () => `the type differs too: ${typesOf(received, expected)}`);
    }
  }

  /** `ethEqual` refuses a Set, and an instance with getters, such as a receipt. Chai reads their items and keys. */
  private compareRefused(received: unknown, expected: unknown, path: Path): void {
    const before = this.differences.total;
    // An instance inside an instance may be a provider, whose members are not the test's data.
    if (!this.isInInstance && [received, expected].every(isRecord) && ![received, expected].every(isPlainRecord)) {
      this.isInInstance = true;
      attempt(() => super.compare({ ...(received as object) }, { ...(expected as object) }, path));
      this.isInInstance = false;
    }
    const shown = (value: unknown): unknown => (value instanceof Set ? [...value] : value);
    if (this.differences.total === before) this.add(shown(received), shown(expected), path);
  }

  private add(received: unknown, expected: unknown, path: Path, cause?: () => string): void {
    this.differences.add(path, () => [received, expected], cause && (() => ({ lines: [cause()] })));
  }

  private addForm(received: unknown, expected: unknown, path: Path, why = whyFormDiffers): void {
    this.formDifferences++;
    const isNumberAsText = isSameInteger(received, expected) && [typeof received, typeof expected].includes("string");
    const advice = adviceFor(isNumberAsText ? "weiEqual" : "ethEqual", this.failed);
    this.add(received, expected, path, () => `${why(received, expected)} ${advice}`);
  }

  override orderHints(): string[] {
    return orderHints(this.arrays, this.areEqual);
  }
}

/** The path of each member that differs, with its cause and a diff. */
export function explainStructures(
  received: unknown,
  expected: unknown,
  failed: FailedComparison,
  areEqual = failed.areDeeplyEqual,
): string[] {
  const comparison = new StructureComparison(areEqual, failed);
  const root = Path.comparing(received, expected);
  comparison.compare(received, expected, root);
  if (comparison.differences.total === 0) return [];
  const members = comparison.differingKeys.slice(0, MAX_NAMED + 1).map((key) => `${root.to(key, received)}`);
  const where = members.length > 0 && members.length <= MAX_NAMED ? `They differ at ${listed(members)}: ` : "";
  return [
    ...describeOrigin(received, comparison.differingKeys),
    ...comparison.orderHints(),
    ...comparison.differences.lines(where),
  ];
}
