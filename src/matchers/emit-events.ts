import type { Source } from "../../types/sources";
import type { Events } from "../../types/transactions";
import { unwrap } from "../clients/values";
import type { Log } from "../core/execution";
import { readExecution, USE_OUTCOME_OF } from "../inputs/execution";
import { attempt, Misuse, refuse } from "../inputs/misuse";
import { readFlag, readOptions } from "../inputs/options";
import { count, excerpt } from "../report/text";
import type { Check } from "./matcher";
import { ExpectedEvent, isSystemLog, SYSTEM_ADDRESS } from "./transaction/expected-event";
import { describeInnerFailures } from "./transaction/inner-failures";
import { listLogs } from "./transaction/log-list";
import { explainMissing } from "./transaction/missing-event";
import { logsOf, subjectAndVerb } from "./transaction/subject";

const FORM = "Write each event as [source, name] or [source, name, args].";
const MAX_NAMED = 5;

function readEvents(value: unknown): ExpectedEvent[] {
  if (!Array.isArray(value)) refuse(value, "the list of events", "an array", [FORM]);
  return Array.from(value, (entry: unknown, index) => {
    if (!Array.isArray(entry) || entry.length < 2 || entry.length > 3) {
      refuse(entry, `event ${index}`, "an array of two or three items", [FORM]);
    }
    return new ExpectedEvent(entry[0], unwrap(entry[1]), entry[2], `the source of event ${index}`);
  });
}

/**
 * The index of each event's log, up to the first event that has none.
 * Taking the earliest match leaves the most logs for the later events, so one pass is enough.
 */
function matchInOrder(events: readonly ExpectedEvent[], logs: readonly Log[]): number[] {
  const matched: number[] = [];
  for (let index = 0; index < logs.length && matched.length < events.length; index++) {
    if (events[matched.length].match(logs[index])) matched.push(index);
  }
  const afterLastMatch = (matched.at(-1) ?? -1) + 1;
  events.at(matched.length)?.refuseWrongAbi(logs, afterLastMatch);
  return matched;
}

/** The indexes of the logs that no event matched. EIP-7708's ether logs count only if the test expects one of them. */
function otherLogs(events: readonly ExpectedEvent[], logs: readonly Log[], matched: readonly number[]): number[] {
  const taken = new Set(matched);
  const countsSystemLogs = events.some(({ emitter }) => emitter === SYSTEM_ADDRESS);
  return [...logs.keys()].filter((index) => !taken.has(index) && (countsSystemLogs || !isSystemLog(logs[index])));
}

/** `matched` has the index of each event's log, as `matchInOrder` gives it. */
function explain(events: readonly ExpectedEvent[], logs: readonly Log[], matched: readonly number[]): string[] {
  const sources = events.map(({ source }) => source);
  if (matched.length === events.length) {
    const others = otherLogs(events, logs, matched);
    return [
      `There are other logs too: ${matched.length + others.length} in all, not ${events.length}.`,
      ...listLogs(logs, sources, others),
    ];
  }
  const taken = new Set(matched);
  const unmatched = [...logs.keys()].filter((index) => !taken.has(index));
  const missing = events[matched.length];
  const label = `Event ${matched.length}, ${missing},`;
  const matches = (index: number): boolean => attempt(() => missing.match(logs[index])) !== undefined;
  const earlyMatch = unmatched.find(matches);
  if (earlyMatch !== undefined) {
    const before = `event ${matched.length - 1} is log ${matched.at(-1)}`;
    return [`${label} is out of order: it is log ${earlyMatch}, and ${before}.`, ...listLogs(logs, sources)];
  }
  const times = matched.filter(matches).length;
  const cause = times > 0 ? `has no log left: it was emitted ${count(times, "time")}, not ${times + 1}` : "has no log";
  return [`${label} ${cause}.`, ...explainMissing(missing, logs, sources, unmatched)];
}

function showNames(events: readonly ExpectedEvent[]): string {
  if (events.length > MAX_NAMED) return count(events.length, "event");
  return events.map(({ event }) => excerpt(event.name)).join(", then ");
}

export interface EventsOptions {
  /** The transaction must have no other log. */
  only?: boolean | undefined;
}

/**
 * Asserts that a transaction emitted these events in this order, each in a log of its own.
 * @example expect(outcome).emitEvents([[token, "Approval"], [token, "Transfer", { value: 1000 }]], { only: true })
 */
export function emitEvents<
  S extends readonly Source[],
  Names extends readonly string[] = string[],
  Given extends readonly unknown[] = unknown[],
>(events: Events<S, Names, Given>, options?: EventsOptions): Check {
  const expected = readEvents(events);
  const only = readFlag(readOptions(options, { only: true }), "only");
  if (expected.length === 0 && !only) {
    throw new Misuse("the list of events is empty", ["To assert that there are no logs, add { only: true }."]);
  }
  const sources = expected.map(({ source }) => source);
  const wanted = (): string => (expected.length > 0 ? `${only ? "only " : ""}${showNames(expected)}` : "no events");
  return (subject) => {
    const execution = readExecution(subject, "logs");
    const logs = logsOf(execution, sources);
    const matched = matchInOrder(expected, logs);
    return {
      holds: matched.length === expected.length && (!only || otherLogs(expected, logs, matched).length === 0),
      expectation: (to) => `${subjectAndVerb(execution, to)} ${wanted()}`,
      whyNot: () => [...describeInnerFailures(execution, sources), ...explain(expected, logs, matched)],
      whyItHolds: () => listLogs(logs, sources, matched),
    };
  };
}
emitEvents.promiseAdvice = USE_OUTCOME_OF;
