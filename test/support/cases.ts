import { inspect, stripVTControlCharacters } from "node:util";
import { register } from "./runners";

/**
 * After the subject and the arguments come the exact lines (or patterns) between the message's first line and its diff, so a
 * hint that should not be there fails the case. A last object can add `first`, the whole first line, and `says`
 * and `hides`, text that must and must not show.
 */
function caseOf(verdict, subject, args, rest) {
  const isLine = (line) => typeof line === "string" || line instanceof RegExp;
  const extras = rest.find((last) => !isLine(last));
  return { verdict, subject, args, reasons: rest.filter(isLine), ...extras };
}

export const holds = (subject, args = [], ...rest) => caseOf("holds", subject, args, rest);
export const fails = (subject, args, ...rest) => caseOf("fails", subject, args, rest);
/** `problem` is how the first line ends. */
export const misuse = (subject, args, problem, ...rest) => ({ ...caseOf("misuse", subject, args, rest), problem });

export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

export const messageOf = (run) => stripVTControlCharacters(thrownBy(run)?.message ?? "(it passed)");

/** The cases have their diffs in Jest's signs. Chai's are the other way round. */
const inJestSigns = (message) =>
  message.replace(
    /^\+ expected - actual$(.*)/ms,
    (_, diff) => `- Expected\n+ Received${diff.replace(/^-(.*)\n\+(.*)/gm, "-$2\n+$1")}`,
  );

function expectMessage(error, { name }, testCase) {
  const message = inJestSigns(stripVTControlCharacters(error.message));
  const [first, ...reasons] = message.split("\n\n")[0].split("\n");
  expect(reasons).toEqual(
    testCase.reasons.map((line) => (line instanceof RegExp ? expect.stringMatching(line) : line)),
  );
  if (testCase.verdict === "misuse") {
    expect(first.slice(0, first.indexOf(":"))).toBe(`Cannot check ${name}`);
    expect(first.slice(-testCase.problem.length)).toBe(testCase.problem);
  } else {
    expect(first).toMatch(/^Expected .+ to /);
    expect(first.includes(" not to ")).toBe(testCase.verdict === "holds");
  }
  if (testCase.first) expect(first).toBe(testCase.first);
  for (const text of testCase.says ?? []) expect(message).toContain(text);
  expect(error.message.length).toBeLessThanOrEqual(4000);

  const everything =
    message + JSON.stringify({ ...error }) + inspect({ ...error }, { depth: 6, maxStringLength: null });
  expect((testCase.hides ?? []).filter((text) => everything.includes(text))).toEqual([]);
}

function expectVerdict(style, testCase, negated) {
  const { subject, args, verdict } = testCase;
  const shouldPass = verdict === (negated ? "fails" : "holds");
  const error = thrownBy(() => style.run(subject, args, negated));
  const where = `${style.label}: ${negated ? "not." : ""}${style.name}`;
  if (shouldPass) {
    expect({ where, message: error?.message }).toEqual({ where, message: undefined });
  } else {
    expect({ where, failedAsItsRunnerDoes: Boolean(error && style.isOwnError(error)) }).toEqual({
      where,
      failedAsItsRunnerDoes: true,
    });
    expectMessage(error, style, testCase);
  }
  if (style.matches)
    expect({ where, matches: style.matches(subject, args, negated) }).toEqual({ where, matches: shouldPass });
}

const brief = (value) =>
  inspect(value, {
    depth: 1,
    maxStringLength: 30,
    maxArrayLength: 3,
    breakLength: 999,
    compact: true,
    customInspect: false,
  }).slice(0, 80);

/** Runs a table of cases through every runner, with and without `.not`. */
export function describeMatcher(names, cases, options) {
  describe(`${names.chai[0]}${options ? ` with ${brief(options)}` : ""}`, () => {
    let styles = [];
    beforeAll(() => {
      styles = register(options)(names);
    });
    cases.forEach((testCase, index) => {
      const run = testCase.isLarge && process.env.SKIP_LARGE_CASES ? test.skip : test;
      run(`${index + 1}. ${testCase.verdict}: ${brief(testCase.subject)} ${brief(testCase.args)}`, () => {
        // Every runner is the same loop, so one is enough for the cases that take long.
        for (const style of testCase.isLarge ? styles.slice(0, 1) : styles) {
          for (const negated of [false, true]) expectVerdict(style, testCase, negated);
        }
      });
    });
  });
}

export const AWAIT = ["is a Promise", "Did you forget to await it?"];
export const TOO_LARGE = "is past the limit of 32 MiB of data in one value";
export const TOO_DEEP = ["is past the limit of 64 levels of nesting", "A cycle counts as endless nesting."];
export const LARGE = { isLarge: true };
export const NOT_A_DIGIT = "That is not a hex digit.";
export const WHITESPACE = "Nothing is trimmed: remove the whitespace.";
export const NEEDS_PREFIX = "The hardhat dialect needs the lower-case 0x prefix.";
export const ifMeant = (advice) => `If that is meant, ${advice}.`;
