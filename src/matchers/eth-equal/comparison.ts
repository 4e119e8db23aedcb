import { signerOf, tupleOf, unwrap } from "../../clients/values";
import { isUnsafeInteger } from "../../core/integer";
import { Misuse } from "../../inputs/misuse";
import { applyPredicate, isPredicate } from "../../inputs/predicate";
import { whyNotInteger } from "../../report/hex-faults";
import type { Path } from "../../report/path";
import { Differences, MISSING } from "../../report/path-diff";
import { facesAccount } from "../../report/secrets";
import { asAccounts, isMachinery } from "./accounts";
import { isHashOf } from "./indexed";
import { rekeyed } from "./map-keys";
import { type Entries, type Shape, Side } from "./side";

/** Walks two values together and records where they differ. */
export class Comparison {
  readonly differences = new Differences();
  /** Somewhere an account met another kind of value, which may be its key. */
  mayHaveKey = false;
  private readonly received = new Side("the subject");
  private readonly expected = new Side("the expected value");

  compare(subject: unknown, expected: unknown, path: Path): this {
    const [got, wanted] = [unwrap(subject), unwrap(expected)];
    // The same function on both sides is data, as the formatters of a chain are.
    if (typeof wanted === "function" && got === wanted) return this;
    if (isPredicate(wanted)) {
      applyPredicate(wanted, got, path, this.differences);
    } else if (!this.isAlike(got, wanted, path)) {
      this.mayHaveKey ||= facesAccount(got, wanted);
      this.differences.add(path, () => [got, wanted]);
    }
    return this;
  }

  /** False if the two differ as wholes. Otherwise any differences inside them are recorded. */
  private isAlike(got: unknown, wanted: unknown, path: Path): boolean {
    const accounts = asAccounts(got, wanted);
    if (accounts && "areSame" in accounts) return accounts.areSame;
    if (accounts) return this.compareEntries(accounts.left, accounts.right, path);
    const isPreimage = isHashOf(got, wanted, path) ?? isHashOf(wanted, got, path);
    if (isPreimage !== undefined) return isPreimage;

    const [left, right] = [this.received.shapeOf(got, path), this.expected.shapeOf(wanted, path)];
    if ("identity" in left && "identity" in right) {
      refuseRounded(left.identity, right.identity, this.received, path);
      refuseRounded(right.identity, left.identity, this.expected, path);
      return left.kind === right.kind && Object.is(left.identity, right.identity);
    }
    if (left.kind === "list" && right.kind === "list") return this.compareLists(left.items, right.items, path, got);
    if (left.kind === "map" && right.kind === "map") return this.compareMaps(left.entries, right.entries, path);

    const gotMembers = membersOf(left, got, right, this.received, path);
    const wantedMembers = membersOf(right, wanted, left, this.expected, path);
    if (gotMembers && wantedMembers) return this.compareEntries(gotMembers, wantedMembers, path, got, wanted);
    this.received.surveyInside(left, got, path);
    this.expected.surveyInside(right, wanted, path);
    return false;
  }

  private compareLists(got: ArrayLike<unknown>, wanted: ArrayLike<unknown>, path: Path, container: unknown): true {
    for (let index = 0; index < Math.max(got.length, wanted.length); index++) {
      const place = path.to(index, container);
      if (index >= got.length) this.addMissing(wanted[index], place);
      else if (index >= wanted.length) this.addExtra(got[index], place);
      else this.compare(got[index], wanted[index], place);
    }
    return true;
  }

  private compareMaps(got: Entries, wanted: Entries, path: Path): true {
    const place = path.to("key");
    // A trial has a budget of its own: each key has been counted once already.
    const areEqual = (left: unknown, right: unknown): boolean =>
      new Comparison().compare(left, right, place).differences.total === 0;
    return this.compareEntries(rekeyed(got, wanted, [this.received, this.expected], place, areEqual), wanted, path);
  }

  private compareEntries(got: Entries, wanted: Entries, path: Path, gotOwner?: unknown, wantedOwner?: unknown): true {
    const [gotSigner, wantedSigner] = [signerOf(gotOwner), signerOf(wantedOwner)];
    for (const [key, value] of wanted) {
      const [place, member] = [path.to(key), got.has(key) ? got.get(key) : MISSING];
      if (isMachinery(wantedSigner, key, value)) {
        if (!isMachinery(gotSigner, key, member)) this.differences.add(place, () => [member, value]);
      } else if (member === MISSING) this.addMissing(value, place);
      else this.compare(member, value, place);
    }
    for (const [key, value] of got) {
      if (wanted.has(key)) continue;
      if (isMachinery(gotSigner, key, value)) this.differences.add(path.to(key), () => [value, MISSING]);
      else this.addExtra(value, path.to(key));
    }
    return true;
  }

  private addMissing(wanted: unknown, path: Path): void {
    this.expected.survey(wanted, path);
    this.differences.add(path, () => [MISSING, wanted]);
  }

  private addExtra(got: unknown, path: Path): void {
    this.received.survey(got, path);
    this.differences.add(path, () => [got, MISSING]);
  }
}

/** The members to compare by name. A decoded tuple has them only for comparison with an object. */
function membersOf(shape: Shape, value: unknown, other: Shape, side: Side, path: Path): Entries | undefined {
  if (shape.kind === "record") return shape.entries;
  const tuple = tupleOf(value);
  if (other.kind !== "record" || !tuple) return undefined;
  const members = tuple.members((name) => other.entries.has(name));
  if (members.size >= tuple.items.length) return members.size > 0 ? members : undefined;
  if (members.size === 0 && ![...other.entries.keys()].some((key) => tuple.losesName?.(String(key)))) return undefined;
  throw new Misuse(`${path.within(side.role)} is a result in which not every member has a name`, [
    "Compare it with an array. Libraries drop a name that is repeated, or that arrays have, such as 'values'.",
  ]);
}

/** `1e18` may have been written as `1e18 + 1`, so neither verdict against a `bigint` would be safe. */
function refuseRounded(value: unknown, other: unknown, side: Side, path: Path): void {
  if (isUnsafeInteger(value) && typeof other === "bigint") {
    throw new Misuse(`${path.within(side.role)} is not a safe integer`, whyNotInteger(value));
  }
}
