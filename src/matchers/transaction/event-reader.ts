// Implements `outcome.event()` and `outcome.events()`. They match logs exactly as `emitEvent` does.
import { unwrap } from "../../clients/values";
import type { AbiValue } from "../../core/abi/coding";
import type { Log } from "../../core/execution";
import type { Members } from "../../core/objects";
import { readExecution } from "../../inputs/execution";
import { Misuse } from "../../inputs/misuse";
import { toPlainObject } from "../abi/user-values";
import { ExpectedEvent } from "./expected-event";
import { describeInnerFailures } from "./inner-failures";
import { listLogs } from "./log-list";
import { explainMissing } from "./missing-event";
import { logsOf } from "./subject";

interface Search {
  readonly expected: ExpectedEvent;
  readonly logs: readonly Log[];
  readonly matches: ReadonlyMap<number, readonly AbiValue[]>;
}

function search(outcome: unknown, source: unknown, name: unknown, args: unknown): Search {
  const expected = new ExpectedEvent(source, unwrap(name), args, "the source");
  const logs = logsOf(readExecution(outcome), [expected.source]);
  return { expected, logs, matches: expected.matchAll(logs) };
}

const argumentsOf = ({ expected, matches }: Search): Members[] =>
  Array.from(matches.values(), (values) => toPlainObject(expected.event.parameters, values));

/** The arguments of every matching log, in order. */
export function readEventArguments(outcome: unknown, source: unknown, name: unknown, args: unknown): Members[] {
  return argumentsOf(search(outcome, source, name, args));
}

/** The arguments of the one matching log. */
export function readOneEvent(outcome: unknown, source: unknown, name: unknown, args: unknown): Members {
  const found = search(outcome, source, name, args);
  const { expected, logs, matches } = found;
  if (matches.size === 1) return argumentsOf(found)[0];
  const sources = [expected.source];
  if (matches.size === 0) {
    throw new Misuse(`the transaction did not emit ${expected}`, [
      ...describeInnerFailures(readExecution(outcome), sources),
      ...explainMissing(expected, logs, sources),
    ]);
  }
  throw new Misuse(`the transaction emitted ${expected} ${matches.size} times`, [
    "Pass arguments that pick one log, or read them all with events().",
    ...listLogs(logs, sources, [...matches.keys()]),
  ]);
}
