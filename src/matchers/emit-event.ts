import type { EventName, Source } from "../../types/sources";
import type { EventArguments } from "../../types/transactions";
import type { Integer } from "../../types/values";
import { readExecution, USE_OUTCOME_OF } from "../inputs/execution";
import { readSafeInteger } from "../inputs/integer";
import { readOptions } from "../inputs/options";
import { count } from "../report/text";
import type { Check } from "./matcher";
import { ExpectedEvent } from "./transaction/expected-event";
import { describeInnerFailures } from "./transaction/inner-failures";
import { listLogs } from "./transaction/log-list";
import { explainMissing } from "./transaction/missing-event";
import { logsOf, subjectAndVerb } from "./transaction/subject";

export interface EventOptions {
  /** Exactly this many logs must match. */
  count?: Integer | undefined;
}

/**
 * Asserts that a transaction emitted an event, with all its arguments by position or some by name.
 * @example expect(outcome).emitEvent(token, "Transfer", { to: wallet, value: 1000 })
 */
export function emitEvent<S extends Source, Name extends EventName<S> = EventName<S>, Given = unknown>(
  source: S,
  name: Name,
  args?: EventArguments<S, Name, Given>,
  options?: EventOptions,
): Check {
  const expected = new ExpectedEvent(source, name, args, "the source");
  const given = readOptions(options, { count: true }).count;
  const times = given === undefined ? undefined : readSafeInteger(given, "the count", 0);
  const sources = [expected.source];
  return (subject) => {
    const execution = readExecution(subject, "logs");
    const logs = logsOf(execution, sources);
    const matching = [...expected.matchAll(logs).keys()];
    const emitted = `It was emitted ${count(matching.length, "time")}`;
    return {
      holds: times === undefined ? matching.length > 0 : matching.length === times,
      expectation: (to) =>
        `${subjectAndVerb(execution, to)} ${expected}${times === undefined ? "" : ` ${count(times, "time")}`}`,
      whyNot() {
        const counts = times === undefined ? [] : [`${emitted}, not ${times}.`];
        const causes = [...counts, ...describeInnerFailures(execution, sources)];
        if (matching.length === 0) return [...causes, ...explainMissing(expected, logs, sources)];
        // With too few matches, the logs that did not match are the ones to look at.
        const listed = matching.length > (times as number) ? matching : [...logs.keys()];
        return [...causes, ...listLogs(logs, sources, listed)];
      },
      whyItHolds: () => [`${emitted}.`, ...listLogs(logs, sources, matching)],
    };
  };
}
emitEvent.promiseAdvice = USE_OUTCOME_OF;
