import { readExecution, USE_OUTCOME_OF } from "../inputs/execution";
import { readSafeInteger } from "../inputs/integer";
import { readOptions } from "../inputs/options";
import { count } from "../report/text";
import type { Matcher } from "./matcher";
import { ExpectedEvent } from "./transaction/expected-event";
import { listLogs } from "./transaction/log-list";
import { explainMissing } from "./transaction/missing-event";
import { logsOf } from "./transaction/subject";

export const emitEvent: Matcher = {
  arity: 4,
  promiseAdvice: USE_OUTCOME_OF,
  check(subject, [source, name, args, options]) {
    const execution = readExecution(subject, "logs");
    const expected = new ExpectedEvent(source, name, args, "the source");
    const given = readOptions(options, ["count"]).count;
    const times = given === undefined ? undefined : readSafeInteger(given, "the count", 0);
    const sources = [expected.source];
    const logs = logsOf(execution, sources);

    const matching = [...logs.keys()].filter((index) => expected.matches(logs[index]));
    const emitted = `It was emitted ${count(matching.length, "time")}`;
    return {
      holds: times === undefined ? matching.length > 0 : matching.length === times,
      expectation: (to) =>
        `${execution.noun} ${to} ${execution.noun === "the logs" ? "have" : "emit"} ${expected}${times === undefined ? "" : ` ${count(times, "time")}`}`,
      whyNot() {
        const counts = times === undefined ? [] : [`${emitted}, not ${times}.`];
        if (matching.length === 0) return [...counts, ...explainMissing(expected, logs, [...logs.keys()], sources)];
        return [...counts, ...listLogs(logs, sources, matching.length > (times as number) ? matching : undefined)];
      },
      whyItHolds: () => [`${emitted}.`, ...listLogs(logs, sources, matching)],
    };
  },
};
