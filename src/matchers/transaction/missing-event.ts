// Explains why no log matches an expected event.
import type { Contract } from "../../clients/library";
import type { Log } from "../../core/execution";
import { decodeLog } from "../../inputs/decoded";
import { attempt } from "../../inputs/misuse";
import { overloadsOf } from "../../inputs/source";
import type { Differences } from "../../report/path-diff";
import { count, excerpt } from "../../report/text";
import { type ExpectedEvent, isSystemLog } from "./expected-event";
import { listLogs } from "./log-list";
import { showAddress } from "./show-address";

interface NearMiss {
  readonly index: number;
  readonly differences: Differences;
}

interface NearMisses {
  /** The log of this event with the fewest differences, among those from the expected address. */
  fromEmitter?: NearMiss;
  /** The same among the logs from other addresses. */
  fromElsewhere?: NearMiss;
  /** A log with the event's topic but another shape, such as an ERC-721 `Transfer` for an ERC-20 one. */
  otherShape?: { readonly index: number; readonly fault: readonly string[] };
}

function findNearMisses(expected: ExpectedEvent, logs: readonly Log[], indexes: readonly number[]): NearMisses {
  const found: NearMisses = {};
  for (const index of indexes) {
    const origin = expected.isFromEmitter(logs[index]) ? "fromEmitter" : "fromElsewhere";
    const { values, fault } = expected.decode(logs[index]) ?? {};
    if (fault && origin === "fromEmitter" && !expected.event.isAnonymous) found.otherShape ??= { index, fault };
    // A predicate may throw on a log that the check itself did not give it.
    const differences = values && attempt(() => expected.compare(values));
    const fewest = found[origin]?.differences.total ?? Infinity;
    if (differences && differences.total < fewest) found[origin] = { index, differences };
  }
  return found;
}

function describeOtherOverload(expected: ExpectedEvent, logs: readonly Log[]): string | undefined {
  for (const overload of overloadsOf(expected.source, "event", expected.event)) {
    const index = logs.findIndex((log) => expected.isFromEmitter(log) && decodeLog(log, overload)?.values);
    if (index === -1) continue;
    return `Log ${index} is another overload: ${excerpt(overload.canonical)}, not ${excerpt(expected.event.canonical)}.`;
  }
  return undefined;
}

function describeOtherEmitter(expected: ExpectedEvent, log: Log, index: number): string {
  const name = excerpt(expected.event.name);
  if (isSystemLog(log)) return `Log ${index} is the chain's own ${name} for ether (EIP-7708), and no contract's event.`;
  const [actual, wanted] = [log.address, expected.emitter].map(showAddress);
  return `${name} came from another address: log ${index} is from ${actual}, not from ${wanted}.`;
}

/** `indexes` are those of the logs that could have matched. None of them does. */
export function explainMissing(
  expected: ExpectedEvent,
  logs: readonly Log[],
  sources: readonly Contract[],
  indexes: readonly number[] = [...logs.keys()],
): string[] {
  if (logs.length === 0) return ["There are no logs."];
  const name = excerpt(expected.event.name);
  const { fromEmitter, fromElsewhere, otherShape } = findNearMisses(expected, logs, indexes);
  // An exact match from another address is a likelier cause than other arguments from the right one.
  if (fromEmitter && fromElsewhere?.differences.total !== 0) {
    return fromEmitter.differences.lines(`The closest ${name} is log ${fromEmitter.index}, with `);
  }
  const list = listLogs(logs, sources);
  if (fromElsewhere) return [describeOtherEmitter(expected, logs[fromElsewhere.index], fromElsewhere.index), ...list];
  if (otherShape) {
    return [
      `Log ${otherShape.index} has the signature of ${name}, but is not that event.`,
      ...otherShape.fault,
      ...list,
    ];
  }
  const further = indexes.length < logs.length ? "further " : "";
  const absent = `There is no ${further}${name} in the ${count(logs.length, "log")}.`;
  return [describeOtherOverload(expected, logs) ?? absent, ...list];
}
