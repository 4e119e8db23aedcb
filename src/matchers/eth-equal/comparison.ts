// The rules of `ethEqual`. `Comparison.compare` lists them in the order in which they apply.
import { signerOf, toInteger, unwrap } from "../../clients/values";
import { isAmountWithUnit } from "../../core/amount";
import { isUnsafeInteger } from "../../core/integer";
import { isRecord } from "../../core/objects";
import { readAmount } from "../../inputs/amount";
import { Misuse } from "../../inputs/misuse";
import { applyPredicate, isPredicate } from "../../inputs/predicate";
import { refuseTransaction } from "../../inputs/return-value";
import { whyNotInteger } from "../../report/hex-faults";
import type { Path } from "../../report/path";
import { Differences, MISSING } from "../../report/path-diff";
import { compareAsAccounts, isLibraryHelper } from "./accounts";
import { matchesIndexedHash } from "./indexed";
import { withExpectedKeys } from "./map-keys";
import { membersByName, membersNamedIn, noSuchMember, refuseLookAlikes } from "./members";
import { type ArrayPair, orderHints } from "./order";
import { type Entries, ShapeReader } from "./shapes";

/** Walks a received and an expected value together, and records where they differ. */
export class Comparison {
  readonly differences = new Differences();
  /** The keys or indexes of the outermost object or array under which something differs. */
  readonly differingKeys: unknown[] = [];
  private readonly differingArrays: ArrayPair[] = [];
  private readonly receivedSide = new ShapeReader("the subject");
  private readonly expectedSide = new ShapeReader("the expected value");

  constructor(private readonly isPartial: boolean) {}

  // biome-ignore-start lint/correctness/noVoidTypeReturn: each rule returns as soon as it has applied
  compare(receivedValue: unknown, expectedValue: unknown, path: Path): void {
    const received = this.read(receivedValue, expectedValue, this.receivedSide, path);
    const expected = this.read(expectedValue, receivedValue, this.expectedSide, path);

    // 1. The same function on both sides is data, such as a formatter in viem's description of a chain.
    if (typeof expected === "function" && received === expected) return;

    // 2. Any other function in the expected value is a predicate, and gives the answer.
    if (isPredicate(expected)) return applyPredicate(expected, received, path, this.differences);

    // 3. A signer or a contract stands for its address.
    const accounts = compareAsAccounts(received, expected);
    if (typeof accounts === "boolean") return this.record(accounts, received, expected, path);
    if (accounts) return this.compareEntries(accounts.received, accounts.expected, path);

    // 4. An indexed event argument of ethers equals the value that it is the hash of.
    const isPreimage = matchesIndexedHash(received, expected, path) ?? matchesIndexedHash(expected, received, path);
    if (isPreimage !== undefined) return this.record(isPreimage, received, expected, path);

    // 5. A transaction that is compared as if it were its function's return value is a misuse.
    if (isObjectAgainstValue(received, expected)) refuseTransaction(received, path.within(this.receivedSide.role));
    if (isObjectAgainstValue(expected, received)) refuseTransaction(expected, path.within(this.expectedSide.role));

    // 6. With `partial`, an object is read only for the members that the expected object has.
    const expectedShape = this.expectedSide.shapeOf(expected, path);
    if (this.isPartial && expectedShape.kind === "object") {
      const members = membersNamedIn(expectedShape.entries, received, path);
      if (members) return this.compareEntries(members, expectedShape.entries, path, received, expected);
    }

    // 7. Integers, bytes, text, dates and the like are compared in one piece.
    const receivedShape = this.receivedSide.shapeOf(received, path);
    if ("identity" in receivedShape && "identity" in expectedShape) {
      refuseRounded(receivedShape.identity, expectedShape.identity, this.receivedSide.role, path);
      refuseRounded(expectedShape.identity, receivedShape.identity, this.expectedSide.role, path);
      const isSame =
        receivedShape.kind === expectedShape.kind && Object.is(receivedShape.identity, expectedShape.identity);
      return this.record(isSame, received, expected, path);
    }

    // 8. Arrays and decoded results are compared by position.
    if (receivedShape.kind === "array" && expectedShape.kind === "array") {
      return this.compareArrays(receivedShape.items, expectedShape.items, path, received);
    }

    // 9. Maps are compared by key. Their keys follow these same rules, so the key 1 is the key 1n.
    if (receivedShape.kind === "map" && expectedShape.kind === "map") {
      return this.compareMaps(receivedShape.entries, expectedShape.entries, path);
    }

    // 10. Objects are compared by member name. So is a decoded result against an object.
    const receivedMembers = membersByName(received, receivedShape, expectedShape, this.receivedSide.role, path);
    const expectedMembers = membersByName(expected, expectedShape, receivedShape, this.expectedSide.role, path);
    if (receivedMembers && expectedMembers) {
      return this.compareEntries(receivedMembers, expectedMembers, path, received, expected);
    }

    // 11. What is left are two values of different kinds, which are never equal.
    this.receivedSide.validateContent(receivedShape, received, path);
    this.expectedSide.validateContent(expectedShape, expected, path);
    this.record(false, received, expected, path);
  }
  // biome-ignore-end lint/correctness/noVoidTypeReturn: the rules end here

  /** Says which arrays differ only in the order of their items. */
  orderHints(): string[] {
    return orderHints(this.differingArrays, (received, expected, path) =>
      areEqual(received, expected, path, this.isPartial),
    );
  }

  /** Against an integer, an amount with a unit, such as "1 ether", is its number of wei. */
  private read(given: unknown, other: unknown, side: ShapeReader, path: Path): unknown {
    const value = unwrap(given);
    const isAmount = isAmountWithUnit(value) && toInteger(unwrap(other)) !== undefined;
    return isAmount ? readAmount(value, path.within(side.role)) : value;
  }

  private record(isEqual: boolean, received: unknown, expected: unknown, path: Path): void {
    if (!isEqual) this.differences.add(path, () => [received, expected]);
  }

  private compareArrays(received: ArrayLike<unknown>, expected: ArrayLike<unknown>, path: Path, owner: unknown): void {
    const differencesBefore = this.differences.total;
    for (let index = 0; index < Math.max(received.length, expected.length); index++) {
      const receivedItem = index < received.length ? received[index] : MISSING;
      const expectedItem = index < expected.length ? expected[index] : MISSING;
      this.compareMember(index, receivedItem, expectedItem, path.to(index, owner));
    }
    if (this.differences.total > differencesBefore && received.length === expected.length) {
      this.differingArrays.push({ received, expected, path });
    }
  }

  private compareMaps(received: Entries, expected: Entries, path: Path): void {
    const keyPath = path.to("key");
    const entries = withExpectedKeys(received, expected, {
      receivedSide: this.receivedSide,
      expectedSide: this.expectedSide,
      path: keyPath,
      // A key is always compared whole, even with `partial`.
      areEqual: (receivedKey, expectedKey) => areEqual(receivedKey, expectedKey, keyPath, false),
    });
    this.compareEntries(entries, expected, path);
  }

  /** The owners are the objects that the entries come from. */
  private compareEntries(
    received: Entries,
    expected: Entries,
    path: Path,
    receivedOwner?: unknown,
    expectedOwner?: unknown,
  ): void {
    const differencesBefore = this.differences.total;
    const expectedSigner = signerOf(expectedOwner);
    for (const [key, expectedMember] of expected) {
      const receivedMember = received.has(key) ? received.get(key) : MISSING;
      if (isLibraryHelper(expectedSigner, key, expectedMember)) {
        // Two copies of a viem account each have their own `signMessage`. That is no difference, and no predicate.
        if (isLibraryHelper(signerOf(receivedOwner), key, receivedMember)) continue;
        if (isPredicate(expectedMember)) {
          this.differences.add(path.to(key), () => [receivedMember, expectedMember]);
          continue;
        }
      }
      this.compareMember(key, receivedMember, expectedMember, path.to(key), receivedOwner);
    }
    for (const [key, receivedMember] of received) {
      if (!expected.has(key)) this.compareMember(key, receivedMember, MISSING, path.to(key));
    }
    if (this.differences.total === differencesBefore) refuseLookAlikes(receivedOwner, expectedOwner, path);
  }

  /** Compares one item or member, which either side may lack. `owner` is the received object that has the members. */
  private compareMember(key: unknown, received: unknown, expected: unknown, path: Path, owner?: unknown): void {
    const differencesBefore = this.differences.total;
    if (received === MISSING) {
      this.expectedSide.validate(expected, path);
      // With `partial`, the diff does not show the subject's other members, so the cause lists them.
      const cause = this.isPartial ? () => noSuchMember(owner, path) : undefined;
      this.differences.add(path, () => [MISSING, expected], cause);
    } else if (expected === MISSING) {
      this.receivedSide.validate(received, path);
      this.differences.add(path, () => [received, MISSING]);
    } else {
      this.compare(received, expected, path);
    }
    if (path.depth === 1 && this.differences.total > differencesBefore) this.differingKeys.push(key);
  }
}

/** A separate comparison, so that the two values do not count twice towards the size limit. */
function areEqual(received: unknown, expected: unknown, path: Path, isPartial: boolean): boolean {
  const comparison = new Comparison(isPartial);
  comparison.compare(received, expected, path);
  return comparison.differences.total === 0;
}

/** True for an object against what a Solidity function could return: a number, a boolean or a string. */
function isObjectAgainstValue(object: unknown, value: unknown): boolean {
  // A big number is an object too, and comparing it must stay cheap.
  if (!isRecord(object) || toInteger(object) !== undefined) return false;
  return ["number", "boolean", "string"].includes(typeof value) || toInteger(value) !== undefined;
}

/** The number `1e18` may have been written as `1e18 + 1`, so neither verdict against a `bigint` would be safe. */
function refuseRounded(value: unknown, other: unknown, role: string, path: Path): void {
  if (isUnsafeInteger(value) && typeof other === "bigint") {
    throw new Misuse(`${path.within(role)} is not a safe integer`, whyNotInteger(value));
  }
}
