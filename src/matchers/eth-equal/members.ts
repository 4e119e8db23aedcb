// Reads the members of an object or of a decoded result, for a comparison by name.
import { isAbiFragment, isRpcClient } from "../../clients";
import type { Tuple } from "../../clients/library";
import { toInteger, tupleOf } from "../../clients/values";
import { mayHavePrivateState } from "../../core/instances";
import { isObject, isRecord, isThenable, type Members, tagOf } from "../../core/objects";
import { Misuse } from "../../inputs/misuse";
import type { Path } from "../../report/path";
import type { Cause } from "../../report/path-diff";
import { showRefused } from "../../report/show";
import { listed } from "../../report/text";
import type { Entries, Shape } from "./shapes";

/** The members of a decoded result that have a name. Gives nothing for a plain array, which has no names. */
function namedMembersOf(result: Tuple, askedFor: Entries): Entries | undefined {
  const members = result.members((name) => askedFor.has(name));
  const mayHaveLostNames = [...askedFor.keys()].some((name) => result.losesName?.(String(name)));
  return members.size > 0 || (mayHaveLostNames && result.items.length > 0) ? members : undefined;
}

function partlyNamed(role: string, path: Path): Misuse {
  return new Misuse(`${path.within(role)} is a result in which not every member has a name`, [
    "Compare it with an array. Libraries drop a name that is repeated, or that arrays have, such as 'values'.",
  ]);
}

/** All the members of `value`. A decoded result has members only against an object, and must then name them all. */
export function membersByName(
  value: unknown,
  shape: Shape,
  other: Shape,
  role: string,
  path: Path,
): Entries | undefined {
  if (shape.kind === "object") return shape.entries;
  const result = tupleOf(value);
  if (!result || other.kind !== "object") return undefined;
  const members = namedMembersOf(result, other.entries);
  if (members && members.size < result.items.length) throw partlyNamed(role, path);
  return members;
}

/** An object that `partial` may read members from. A big number, a Promise or a client is one value. */
function hasReadableMembers(value: unknown): value is Members {
  if (isObject(value) && tagOf(value) === "Error") return true;
  return isRecord(value) && toInteger(value) === undefined && !isThenable(value) && !isRpcClient(value);
}

/** A getter counts, as in an ethers receipt. What every object inherits, such as `toString`, does not. */
function hasMember(object: Members, name: PropertyKey): boolean {
  return Object.hasOwn(object, name) || (name in object && !(name in Object.prototype));
}

/** For `partial`: those members of `received` that `expected` has too. The others are never read. */
export function membersNamedIn(expected: Entries, received: unknown, path: Path): Entries | undefined {
  const names = [...expected.keys()] as PropertyKey[];
  const result = tupleOf(received);
  if (!result) {
    if (!hasReadableMembers(received)) return undefined;
    return new Map(names.filter((name) => hasMember(received, name)).map((name) => [name, received[name]]));
  }

  const members = namedMembersOf(result, expected);
  if (!members) return undefined;
  const unknown = names.find((name) => !members.has(name));
  if (unknown === undefined) return new Map(names.map((name) => [name, members.get(name)]));
  // The name may belong to a member whose name the library dropped.
  if (members.size < result.items.length) throw partlyNamed("the subject", path);
  // The ABI fixes a result's members, so the name is a mistake in the test, and would pass under `.not`.
  throw new Misuse(`${path.within("the subject")} is a result with no member named ${showRefused(unknown)}`, [
    `Its members are ${listed([...members.keys()].map(showRefused))}.`,
  ]);
}

/** Call this for two objects with equal members. If both have methods, they may still differ in a private field. */
export function refuseLookAlikes(received: unknown, expected: unknown, path: Path): void {
  const mayHoldMore = (value: unknown): boolean =>
    isRecord(value) && mayHavePrivateState(value) && !isAbiFragment(value);
  if (received === expected || !mayHoldMore(received) || !mayHoldMore(expected)) return;
  throw new Misuse(`${path.within("the subject")} and the expected value have equal keys, but both have methods`, [
    "They may differ in a private field, which cannot be read. To compare the keys alone, pass { ...instance }.",
  ]);
}

const MAX_LISTED_NAMES = 30;

/** Lists the names that the subject does have, so that a misspelt one is easy to see. */
export function noSuchMember(subject: unknown, path: Path): Cause | undefined {
  if (!isObject(subject) || path.isSecret()) return undefined;
  const names = Object.keys(subject);
  if (names.length === 0 || names.length > MAX_LISTED_NAMES) return undefined;
  return { lines: [`the subject has no such member. Its members are ${listed(names.map(showRefused))}.`] };
}
