import { unwrap } from "../clients/values";
import { isMisuse, Misuse, refusePromise } from "../inputs/misuse";
import { reportMisuse } from "../inputs/nesting";
import type { Matcher, Settings, Verdict } from "../matchers/matcher";
import { labelsOf, withLabels } from "../report/labels";
import { composeMessage, type DiffStyle } from "../report/message";
import { showThrown } from "../report/show";
import { count } from "../report/text";

/** Builds the message of a failed assertion. */
export type Failure = (style?: DiffStyle) => string;

/** Runs one assertion. Gives nothing if it passes. */
export type Judge = (subject: unknown, args: readonly unknown[], negated: boolean) => Failure | undefined;

function check(matcher: Matcher, subject: unknown, args: readonly unknown[], settings: Settings): Verdict {
  refusePromise(subject, "the subject", matcher.promiseAdvice);
  if (args.length > matcher.arity) {
    throw new Misuse(`it takes ${count(matcher.arity, "argument")} after the subject, but got ${args.length}`);
  }
  return matcher.check(unwrap(subject), args.map(unwrap), settings);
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

function misuseLines(thrown: unknown, name: string, matcher: Matcher): string[] {
  const misuse = isMisuse(thrown)
    ? thrown
    : new Misuse(`reading a value threw ${(matcher.showThrown ?? showThrown)(thrown)}`);
  return [`Cannot check ${name}: ${misuse.message}`, ...misuse.reasons];
}

/** The one place where negation and misuse are handled, for every runner. */
export function createJudge(matcher: Matcher, name: string, settings: Settings): Judge {
  return (subject, args, negated) => {
    try {
      const labels = labelsOf(subject);
      // The check runs under the labels too, because a misuse gets its words as it is thrown.
      const verdict = withLabels(labels, () => check(matcher, subject, args, settings));
      if (verdict.holds !== negated) return undefined;
      return (style) => withLabels(labels, () => composeMessage(verdictLines(verdict), style));
    } catch (thrown) {
      const lines = (): string[] => misuseLines(thrown, name, matcher);
      reportMisuse(lines);
      return () => composeMessage(lines());
    }
  };
}
