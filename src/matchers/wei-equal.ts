import { parseAmount } from "../core/amount";
import { magnitudeOf } from "../core/integer";
import { readAmount } from "../inputs/amount";
import { readInteger } from "../inputs/integer";
import { refuse } from "../inputs/misuse";
import { readOptions } from "../inputs/options";
import { powerOfTenHints, showAmount, showTokens } from "../report/amount";
import { DIFF_LEGEND, ifMeant } from "../report/message";
import { show, showInteger } from "../report/show";
import { capitalised, quote } from "../report/text";
import type { Matcher } from "./matcher";

/** ERC-20 has `decimals` as a uint8. */
const MAX_DECIMALS = 255n;

function amountDiff(received: bigint, expected: bigint, unit: string): string[] {
  const [got, wanted] = [showInteger(received), showInteger(expected)];
  return [...DIFF_LEGEND, `- ${wanted.padStart(got.length)} ${unit}`, `+ ${got.padStart(wanted.length)} ${unit}`];
}

/** For a string with no unit that would have matched `other` as ether. */
function unitHints(value: unknown, role: string, other: bigint, tolerance: bigint): string[] {
  const asEther = typeof value === "string" && parseAmount(`${value} ether`);
  if (typeof asEther !== "bigint" || magnitudeOf(asEther - other) > tolerance) return [];
  return [
    `The ${role} has no unit, so it was read as wei. As ether, which formatEther gives, it would match.`,
    ifMeant(`write ${quote(`${value} ether`)}`),
  ];
}

/** For an amount in the smallest unit that would have matched `other` as whole tokens. */
function tokenHints(role: string, advice: string, isMatch: boolean): string[] {
  return isMatch
    ? [`The ${role} was read in the smallest unit. As whole tokens, it would match.`, ifMeant(advice)]
    : [];
}

export const weiEqual: Matcher = {
  arity: 2,
  check(subject, [amount, options]) {
    const { within, decimals: given } = readOptions(options, ["within", "decimals"]);
    const decimals =
      given === undefined ? undefined : Number(readInteger(given, "the number of decimals", 0n, MAX_DECIMALS));
    // A subject comes from the chain, so it is in the smallest unit.
    const received = readAmount(subject, "the subject", decimals && 0);
    const expected = readAmount(amount, "the expected value", decimals);
    const tolerance = within === undefined ? 0n : readAmount(within, "the tolerance", decimals);
    if (tolerance < 0n) refuse(within, "the tolerance", "0 or more", [], show);

    const gap = magnitudeOf(received - expected);
    const shown = (value: bigint): string => (decimals === undefined ? showAmount(value) : showTokens(value, decimals));
    const distance = (): string => `It is ${shown(gap)} ${received > expected ? "more" : "less"}.`;
    function readingHints(): string[] {
      if (decimals === undefined) {
        return [
          ...unitHints(subject, "subject", expected, tolerance),
          ...unitHints(amount, "expected value", received, tolerance),
        ];
      }
      const matchesAsTokens = (units: bigint, other: bigint): boolean =>
        magnitudeOf(units * 10n ** BigInt(decimals) - other) <= tolerance;
      return [
        ...tokenHints(
          "subject",
          "pass it as it was before formatUnits",
          typeof subject === "string" && matchesAsTokens(received, expected),
        ),
        ...tokenHints(
          "expected value",
          `write '${showInteger(expected)}'`,
          typeof amount !== "string" && matchesAsTokens(expected, received),
        ),
      ];
    }
    return {
      holds: gap <= tolerance,
      expectation: (to) =>
        `${shown(received)} ${to} ${tolerance ? `be within ${shown(tolerance)} of` : "equal"} ${shown(expected)}`,
      whyNot: () => [
        ...readingHints(),
        ...powerOfTenHints(received, expected).map(capitalised),
        distance(),
        ...amountDiff(received, expected, decimals === undefined ? "wei" : "units"),
      ],
      whyStill: () => (gap ? [distance()] : []),
    };
  },
};
