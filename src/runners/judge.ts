import { unwrap } from "../clients/values";
import { isMisuse, Misuse, refusePromise } from "../inputs/misuse";
import { reportMisuse } from "../inputs/nesting";
import type { Check, Matcher, Settings, Verdict } from "../matchers/matcher";
import { labelsOf, withLabels } from "../report/labels";
import { composeMessage, type DiffStyle } from "../report/message";
import { showThrown } from "../report/show";
import { count } from "../report/text";

/** Builds the message of a failed assertion. */
export type Failure = (style?: DiffStyle) => string;

/** Runs one assertion. Gives nothing if it passes. */
export type Judge = (subject: unknown, args: readonly unknown[], negated: boolean) => Failure | undefined;

/** A matcher's first step, for arguments as the test wrote them. Throws a `Misuse` for a wrong one. */
export function prepare(matcher: Matcher, args: readonly unknown[]): Check {
  if (args.length > matcher.length) {
    throw new Misuse(`it takes ${count(matcher.length, "argument")} after the subject, but got ${args.length}`);
  }
  return matcher(...(args.map(unwrap) as never[]));
}

function verdictLines(verdict: Verdict): string[] {
  const first = `Expected ${verdict.expectation(verdict.holds ? "not to" : "to")}`;
  try {
    return [first, ...(verdict.holds ? (verdict.whyItHolds?.() ?? []) : verdict.whyNot())];
  } catch {
    // A diagnosis reads more of a value than the check did. A getter that throws then changes no verdict.
    return [first, "Looking for the cause threw an error."];
  }
}

/** The failure for whatever was thrown in either step of the matcher `name`. An outer matcher is told of it too. */
export function misuseFailure(name: string, thrown: unknown, judgesKey?: boolean, subject?: unknown): Failure {
  const lines = (): string[] => {
    const misuse = isMisuse(thrown) ? thrown : new Misuse(`reading a value threw ${showThrown(thrown, judgesKey)}`);
    return [`Cannot check ${name}: ${misuse.message}`, ...(misuse.reasonsFor?.(subject) ?? misuse.reasons)];
  };
  reportMisuse(lines);
  return () => composeMessage(lines());
}

/** The one place where negation and misuse are handled, for every runner. */
export function createJudge(matcher: Matcher, name: string, settings: Settings): Judge {
  return (subject, args, negated) => {
    try {
      refusePromise(subject, "the subject", matcher.promiseAdvice);
      const labels = labelsOf(subject);
      // The check runs under the labels too, because a misuse gets its words as it is thrown.
      const verdict = withLabels(labels, () => prepare(matcher, args)(unwrap(subject), settings));
      if (verdict.holds !== negated) return undefined;
      return (style) => withLabels(labels, () => composeMessage(verdictLines(verdict), style));
    } catch (thrown) {
      return misuseFailure(name, thrown, matcher.judgesKey, subject);
    }
  };
}
