// Why no log matches.
import type { Contract } from "../../clients/library";
import type { Log } from "../../core/execution";
import { attempt } from "../../inputs/misuse";
import type { Differences } from "../../report/path-diff";
import { count, excerpt } from "../../report/text";
import type { ExpectedEvent } from "./expected-event";
import { listLogs, showEmitter } from "./log-list";

interface Near {
  readonly index: number;
  readonly differences: Differences;
}

interface NearMisses {
  /** The closest log of the event from its contract, and from anywhere else. */
  own?: Near;
  foreign?: Near;
  lookAlike?: { readonly index: number; readonly fault: readonly string[] };
}

function findNearMisses(expected: ExpectedEvent, logs: readonly Log[], indexes: readonly number[]): NearMisses {
  const found: NearMisses = {};
  for (const index of indexes) {
    const side = expected.isFromEmitter(logs[index]) ? "own" : "foreign";
    const { values, fault } = expected.decode(logs[index]) ?? {};
    if (fault && side === "own" && !expected.event.isAnonymous) found.lookAlike ??= { index, fault };
    // A predicate may throw on a log that the check itself did not give it.
    const differences = values && attempt(() => expected.compare(values));
    if (differences && differences.total < (found[side]?.differences.total ?? Infinity))
      found[side] = { index, differences };
  }
  return found;
}

/** Explains what the logs at `indexes` have in place of the event. None of them matches. */
export function explainMissing(
  expected: ExpectedEvent,
  logs: readonly Log[],
  indexes: readonly number[],
  sources: readonly Contract[],
): string[] {
  const name = excerpt(expected.event.name);
  const { own, foreign, lookAlike } = findNearMisses(expected, logs, indexes);
  if (own && foreign?.differences.total !== 0)
    return own.differences.lines(`The closest ${name} is log ${own.index}, with `);
  const listed = listLogs(logs, sources);
  if (foreign) {
    const [got, wanted] = [logs[foreign.index].address, expected.emitter].map(showEmitter);
    return [`${name} came from another address: log ${foreign.index} is from ${got}, not from ${wanted}.`, ...listed];
  }
  if (lookAlike)
    return [
      `Log ${lookAlike.index} has the signature of ${name}, but is not that event.`,
      ...lookAlike.fault,
      ...listed,
    ];
  if (logs.length === 0) return ["There are no logs."];
  return [
    `There is no ${indexes.length < logs.length ? "further " : ""}${name} in the ${count(logs.length, "log")}.`,
    ...listed,
  ];
}
