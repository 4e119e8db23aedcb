import { types } from "node:util";
import { addressOfObject, addressOfSignerOrContract, toAccount } from "../../core/address";
import { isUnsafeInteger } from "../../core/integer";
import { isPlain, isRecord } from "../../core/objects";
import { namedMembers } from "../../core/results";
import { Misuse } from "../../inputs/misuse";
import { applyPredicate, isPredicate } from "../../inputs/predicate";
import { whyNotInteger } from "../../report/hex-faults";
import type { Path } from "../../report/path";
import { Differences, MISSING } from "../../report/path-diff";
import { isSecretName } from "../../report/secrets";
import type { Entries, Shape, Side } from "./side";

/** The address of a signer, a contract or a bare `{ address }`. A log or a struct is more than its address. */
function addressStoodFor(value: unknown): string | undefined {
  const address = addressOfObject(value);
  if (!address) return undefined;
  const isBare = Object.keys(value as object).every(
    (key) => key === "address" || key === "target" || isSecretName(key),
  );
  return isBare || addressOfSignerOrContract(value) ? address.toLowerCase() : undefined;
}

/** The two addresses, if these values compare as accounts. */
function asAccounts(left: unknown, right: unknown): [unknown, unknown] | undefined {
  if (typeof left === "string") return typeof right === "string" ? undefined : asAccounts(right, left);
  const address = addressStoodFor(left);
  if (!address) return undefined;
  if (typeof right === "string") return [address, toAccount(right)];
  const other = addressStoodFor(right);
  return other && !(isPlain(left as object) && isPlain(right as object)) ? [address, other] : undefined;
}

/** A method of a viem account, or the `read` and `write` of a viem contract. */
function isBehaviour(value: unknown): boolean {
  return typeof value === "function" || (types.isProxy(value) && isRecord(value));
}

/** Walks two values together and records where they differ. */
export class Comparison {
  constructor(
    private readonly received: Side,
    private readonly expected: Side,
    private readonly differences: Differences,
  ) {}

  compare(got: unknown, wanted: unknown, path: Path): void {
    if (isPredicate(wanted)) applyPredicate(wanted, got, path, this.differences);
    else if (!this.isAlike(got, wanted, path)) this.differences.add(path, () => [got, wanted]);
  }

  /** False if the two differ as wholes. Otherwise any differences inside them are recorded. */
  private isAlike(got: unknown, wanted: unknown, path: Path): boolean {
    const accounts = asAccounts(got, wanted);
    if (accounts) return accounts[0] === accounts[1];

    const [left, right] = [this.received.shapeOf(got, path), this.expected.shapeOf(wanted, path)];
    if ("identity" in left && "identity" in right) {
      refuseRounded(left.identity, right.identity, this.received, path);
      refuseRounded(right.identity, left.identity, this.expected, path);
      return left.kind === right.kind && Object.is(left.identity, right.identity);
    }
    const [gotMembers, wantedMembers] = [membersOf(left, got, right), membersOf(right, wanted, left)];
    if (left.kind === "list" && right.kind === "list") {
      this.compareLists(left.items, right.items, path, got);
    } else if (left.kind === "map" && right.kind === "map") {
      this.compareEntries(this.rekeyed(left.entries, right.entries, path), right.entries, path, false);
    } else if (gotMembers && wantedMembers) {
      this.compareEntries(gotMembers, wantedMembers, path, [got, wanted].every(addressOfSignerOrContract));
    } else {
      this.received.surveyInside(left, got, path);
      this.expected.surveyInside(right, wanted, path);
      return false;
    }
    return true;
  }

  private compareLists(got: ArrayLike<unknown>, wanted: ArrayLike<unknown>, path: Path, container: unknown): void {
    for (let index = 0; index < Math.max(got.length, wanted.length); index++) {
      const place = path.to(index, container);
      if (index >= got.length) this.addMissing(wanted[index], place);
      else if (index >= wanted.length) this.addExtra(got[index], place);
      else this.compare(got[index], wanted[index], place);
    }
  }

  private compareEntries(got: Entries, wanted: Entries, path: Path, areSigners: boolean): void {
    for (const [key, value] of wanted) {
      if (!got.has(key)) this.addMissing(value, path.to(key));
      else if (!(areSigners && [got.get(key), value].every(isBehaviour)))
        this.compare(got.get(key), value, path.to(key));
    }
    for (const [key, value] of got) {
      if (!wanted.has(key)) this.addExtra(value, path.to(key));
    }
  }

  /** The received `Map`, with each key that equals an expected one (`1` and `1n`) replaced by that key. */
  private rekeyed(got: Entries, wanted: Entries, path: Path): Entries {
    const place = path.to("key");
    const bucketOf = (side: Side, key: unknown): unknown => {
      const shape = side.shapeOf(key, place);
      return shape.kind === "scalar" ? shape.identity : undefined;
    };
    const unmatched = new Map<unknown, Set<unknown>>();
    for (const key of wanted.keys()) {
      const bucket = bucketOf(this.expected, key);
      if (!got.has(key)) unmatched.set(bucket, (unmatched.get(bucket) ?? new Set()).add(key));
    }
    const entries = new Map<unknown, unknown>();
    for (const [key, value] of got) {
      const candidates = unmatched.get(bucketOf(this.received, key));
      entries.set(candidates && !wanted.has(key) ? this.takeEqualKey(key, candidates, place) : key, value);
    }
    return entries;
  }

  private takeEqualKey(key: unknown, candidates: Set<unknown>, path: Path): unknown {
    for (const candidate of candidates) {
      const trial = new Differences();
      new Comparison(this.received, this.expected, trial).compare(key, candidate, path);
      if (trial.total > 0) continue;
      candidates.delete(candidate);
      return candidate;
    }
    return key;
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
function membersOf(shape: Shape, value: unknown, other: Shape): Entries | undefined {
  if (shape.kind === "record") return shape.entries;
  return other.kind === "record" ? namedMembers(value) : undefined;
}

/** `1e18` may have been written as `1e18 + 1`, so neither verdict against a `bigint` would be safe. */
function refuseRounded(value: unknown, other: unknown, side: Side, path: Path): void {
  if (isUnsafeInteger(value) && typeof other === "bigint") {
    throw new Misuse(`${path.within(side.role)} is not a safe integer`, whyNotInteger(value));
  }
}
