// Explains why no log matches an expected event.
import type { Contract } from "../../clients/library";
import type { Log } from "../../core/execution";
import { decodeLog } from "../../inputs/decoded";
import { overloadsOf } from "../../inputs/source";
import type { Differences } from "../../report/path-diff";
import { count, excerpt } from "../../report/text";
import { closestOf, describeClosest } from "../abi/closest";
import { type ExpectedEvent, isSystemLog } from "./expected-event";
import { listLogs } from "./log-list";
import { showAddress } from "./show-address";

/** Finds a log with the event's topic but another shape, such as an ERC-721 `Transfer` for an ERC-20 one. */
function describeOtherShape(
  expected: ExpectedEvent,
  logs: readonly Log[],
  indexes: readonly number[],
): string[] | undefined {
  for (const index of expected.event.isAnonymous ? [] : indexes) {
    const fault = expected.decode(logs[index])?.fault;
    if (fault)
      return [`Log ${index} has the signature of ${excerpt(expected.event.name)}, but is not that event.`, ...fault];
  }
  return undefined;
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
  function compare(index: number): Differences | undefined {
    const values = expected.decode(logs[index])?.values;
    return values && expected.compare(values);
  }
  const own = indexes.filter((index) => expected.isFromEmitter(logs[index]));
  const others = indexes.filter((index) => !expected.isFromEmitter(logs[index]));
  const [closest, elsewhere] = [closestOf(own, compare), closestOf(others, compare)];
  // An exact match from another address is a likelier cause than other arguments from the right one.
  if (closest && elsewhere?.differences.total !== 0) return describeClosest(name, "log", closest);
  const list = listLogs(logs, sources);
  if (elsewhere) return [describeOtherEmitter(expected, logs[elsewhere.index], elsewhere.index), ...list];
  const otherShape = describeOtherShape(expected, logs, own);
  if (otherShape) return [...otherShape, ...list];
  const further = indexes.length < logs.length ? "further " : "";
  const absent = `There is no ${further}${name} in the ${count(logs.length, "log")}.`;
  return [describeOtherOverload(expected, logs) ?? absent, ...list];
}
