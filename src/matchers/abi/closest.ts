// Finds the log or the call that comes closest to the expected one, for a failure's message.
import { attempt } from "../../inputs/misuse";
import type { Differences } from "../../report/path-diff";

export interface NearMiss {
  readonly index: number;
  readonly differences: Differences;
}

/** The first of `indexes` with the fewest differences. `compare` gives nothing for one that cannot be compared. */
export function closestOf(
  indexes: readonly number[],
  compare: (index: number) => Differences | undefined,
): NearMiss | undefined {
  let closest: NearMiss | undefined;
  for (const index of indexes) {
    // A predicate may throw on a value that the check itself did not give it.
    const differences = attempt(() => compare(index));
    if (differences && differences.total < (closest?.differences.total ?? Infinity)) closest = { index, differences };
  }
  return closest;
}

export function describeClosest(name: string, noun: "log" | "call", { index, differences }: NearMiss): string[] {
  return differences.lines(`The closest ${name} is ${noun} ${index}, with `);
}
