// emitEvent: a transaction emitted an event, with the given arguments if there are any.
import type { EventOptions } from "../../types/transactions";
import { readExecution, USE_OUTCOME_OF } from "../inputs/execution";
import { readSafeInteger } from "../inputs/integer";
import { readOptions } from "../inputs/options";
import { count } from "../report/text";
import type { Matcher } from "./matcher";
import { ExpectedEvent } from "./transaction/expected-event";
import { describeInnerFailures } from "./transaction/inner-failures";
import { listLogs } from "./transaction/log-list";
import { explainMissing } from "./transaction/missing-event";
import { logsOf, subjectAndVerb } from "./transaction/subject";

export const emitEvent: Matcher = {
  arity: 4,
  promiseAdvice: USE_OUTCOME_OF,
  check(subject, [source, name, args, options]) {
    const execution = readExecution(subject, "logs");
    const expected = new ExpectedEvent(source, name, args, "the source");
    const given = readOptions<EventOptions>(options, { count: true }).count;
    const times = given === undefined ? undefined : readSafeInteger(given, "the count", 0);
    const sources = [expected.source];
    const logs = logsOf(execution, sources);

    const matching = [...expected.matchAll(logs).keys()];
    const emitted = `It was emitted ${count(matching.length, "time")}`;
    return {
      holds: times === undefined ? matching.length > 0 : matching.length === times,
      expectation(to) {
        const howOften = times === undefined ? "" : ` ${count(times, "time")}`;
        return `${subjectAndVerb(execution, to)} ${expected}${howOften}`;
      },
      whyNot() {
        const counts = times === undefined ? [] : [`${emitted}, not ${times}.`];
        if (matching.length === 0) return [...counts, ...explainMissing(expected, logs, [...logs.keys()], sources)];
        // With too few matches, the logs that did not match are the ones to look at.
        const listed = matching.length > (times as number) ? matching : [...logs.keys()];
        return [...counts, ...describeInnerFailures(logs, sources), ...listLogs(logs, sources, listed)];
      },
      whyItHolds: () => [`${emitted}.`, ...listLogs(logs, sources, matching)],
    };
  },
};
