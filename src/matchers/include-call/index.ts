import type { Arguments } from "../../../types/arguments";
import type { FunctionName, FunctionShape, Source } from "../../../types/sources";
import type { Account, Amount, Integer } from "../../../types/values";
import { readCalls, USE_CALLS } from "../../inputs/calls";
import { readSafeInteger } from "../../inputs/integer";
import { isMisuse } from "../../inputs/misuse";
import { readOptions } from "../../inputs/options";
import { count } from "../../report/text";
import type { Check } from "../matcher";
import { listCalls } from "./call-tree";
import { ExpectedCall } from "./expected-call";
import { explainMissing } from "./missing-call";

export interface CallOptions {
  /** Exactly this many calls must match. */
  count?: Integer | undefined;
  /** The account that made the call. For a `delegatecall`, that is the proxy. */
  from?: Account | undefined;
  /** The ether that the call sent. */
  value?: Amount | undefined;
}

/**
 * Asserts that a transaction called a function, with all its arguments by position or some by name.
 * A call that reverted was still made, and counts.
 * @example expect(await outcome.calls()).includeCall(token, "transferFrom", { from: wallet, value: 1000 })
 */
export function includeCall<S extends Source, Name extends FunctionName<S> = FunctionName<S>, Given = unknown>(
  source: S,
  name: Name,
  args?: Arguments<FunctionShape<S, Name>, Given>,
  options?: CallOptions,
): Check {
  const given = readOptions(options, { count: true, from: true, value: true });
  const expected = new ExpectedCall(source, name, args, given);
  const times = given.count === undefined ? undefined : readSafeInteger(given.count, "the count", 0);
  return (subject) => {
    const frames = readCalls(subject);
    const candidates = expected.callsIn(frames, expected.to);
    const results = candidates.map((index) => expected.compare(frames[index], index));
    const matching = candidates.filter((_, place) => !isMisuse(results[place]) && results[place].total === 0);
    // A call that does not decode may be a match. That matters unless another call has settled the verdict.
    const undecoded = results.find(isMisuse);
    if (undecoded && matching.length <= (times ?? 0)) throw undecoded;

    const called = `It was called ${count(matching.length, "time")}`;
    return {
      holds: times === undefined ? matching.length > 0 : matching.length === times,
      expectation: (to) =>
        `the transaction ${to} call ${expected}${times === undefined ? "" : ` ${count(times, "time")}`}`,
      whyNot() {
        const counts = times === undefined ? [] : [`${called}, not ${times}.`];
        if (matching.length === 0) return [...counts, ...explainMissing(expected, frames)];
        // With too few matches, the function's other calls are the ones to look at.
        return [
          ...counts,
          ...listCalls(frames, expected.source, matching.length > (times as number) ? matching : candidates),
        ];
      },
      whyItHolds: () => [`${called}.`, ...(matching.length > 0 ? listCalls(frames, expected.source, matching) : [])],
    };
  };
}
includeCall.promiseAdvice = USE_CALLS;
