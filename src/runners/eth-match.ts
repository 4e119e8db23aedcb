// `ethMatch`: every matcher of the table as a predicate, for a value inside an event, an error or a struct.
import { MATCH_DETAILS, type MatchDetails, matchDetailsOf } from "../core/eth-match";
import { collectMisuses, type MisuseLines, reportKeyJudged, reportMisuse } from "../inputs/nesting";
import { isProperty, table } from "../matchers";
import type { Matcher } from "../matchers/matcher";
import { show, showRefused } from "../report/show";
import { createJudge, type Judge, misuseFailure, prepare } from "./judge";
import { readSettings } from "./settings";

type Member = (...args: unknown[]) => unknown;
type Members = Record<string, Member>;

/** One name on `ethMatch` or on `ethMatch.not`. */
interface Named {
  readonly name: string;
  readonly isNegated: boolean;
  readonly matcher: Matcher;
  readonly judge: Judge;
}

const fullName = ({ name, isNegated }: Named): string => `ethMatch.${isNegated ? "not." : ""}${name}`;

function detailsOf(named: Named, args: readonly unknown[]): MatchDetails {
  const { name, isNegated, matcher, judge } = named;
  const judgesKey = matcher.judgesKey === true;
  function checkArguments(): void {
    try {
      prepare(matcher, args);
    } catch (thrown) {
      misuseFailure(name, thrown, judgesKey);
    }
  }
  return {
    judgesKey,
    checkArguments,
    describe() {
      const misuses: MisuseLines[] = [];
      collectMisuses(misuses, checkArguments);
      return `${fullName(named)}(${args.map(misuses.length > 0 ? showRefused : show).join(", ")})`;
    },
    judge(value) {
      if (judgesKey) reportKeyJudged();
      return judge(value, args, isNegated);
    },
  };
}

/** For a matcher that needs arguments, and was passed on without a call. Every use of it is a misuse. */
function detailsOfUncalled(named: Named): MatchDetails {
  const refuse = (): undefined => {
    reportMisuse(() => [`Cannot check ${named.name}: it was not called`, `Write ${fullName(named)}(…).`]);
    return undefined;
  };
  return { judgesKey: false, describe: () => fullName(named), judge: refuse, checkArguments: refuse };
}

/** The answer for a caller that knows only true and false. A misuse is thrown, so that `.not` cannot make it a pass. */
function matches(details: MatchDetails, value: unknown): boolean {
  const misuses: MisuseLines[] = [];
  const failure = collectMisuses(misuses, () => details.judge(value));
  if (misuses.length === 0) return !failure;
  reportMisuse(misuses[0]);
  throw new Error(misuses[0]().join("\n"));
}

/** Adds to a function what this package and Jest look for in a predicate. */
function markAsPredicate(member: Member, details: MatchDetails, isNegated: boolean): Member {
  return Object.assign(member, {
    [MATCH_DETAILS]: details,
    asymmetricMatch: (value: unknown) => matches(details, value),
    inverse: isNegated,
    $$typeof: Symbol.for("jest.asymmetricMatcher"),
    toAsymmetricMatcher: details.describe,
    toString: details.describe,
  });
}

function toMember(named: Named): Member {
  if (isProperty(named.matcher)) {
    // `ethMatch.properAddress` is the predicate, and `ethMatch.properAddress()` gives the same one.
    const details = detailsOf(named, []);
    const predicate: Member = (...values) => (values.length === 0 ? predicate : matches(details, values[0]));
    return markAsPredicate(predicate, details, named.isNegated);
  }
  const makePredicate: Member = (...args) => {
    const details = detailsOf(named, args);
    return markAsPredicate((value) => matches(details, value), details, named.isNegated);
  };
  return markAsPredicate(makePredicate, detailsOfUncalled(named), named.isNegated);
}

function membersOf(isNegated: boolean): Members {
  const settings = readSettings(undefined);
  return Object.fromEntries(
    table.flatMap(({ chai, matcher }) =>
      chai.map((name) => [name, toMember({ name, isNegated, matcher, judge: createJudge(matcher, name, settings) })]),
    ),
  );
}

export const ethMatch: Members & { not: Members } = Object.assign(membersOf(false), { not: membersOf(true) });

/** Vitest's `toEqual` takes only objects for asymmetric matchers, so it needs this tester for a function. */
export function ethMatchTester(received: unknown, expected: unknown): boolean | undefined {
  const details = matchDetailsOf(expected);
  return details && matches(details, received);
}
