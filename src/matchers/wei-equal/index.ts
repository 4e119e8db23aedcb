import { magnitudeOf } from "../../core/integer";
import { readAmount } from "../../inputs/amount";
import { readInteger } from "../../inputs/integer";
import { refuse } from "../../inputs/misuse";
import { readOptions } from "../../inputs/options";
import { showAmount, showTokens } from "../../report/amount";
import { DIFF_LEGEND } from "../../report/message";
import { show, showInteger } from "../../report/show";
import type { Matcher } from "../matcher";
import { diagnose } from "./diagnosis";

/** ERC-20 has `decimals` as a uint8. */
const MAX_DECIMALS = 255n;

function amountDiff(received: bigint, expected: bigint, unit: string): string[] {
  const [got, wanted] = [showInteger(received), showInteger(expected)];
  return [...DIFF_LEGEND, `- ${wanted.padStart(got.length)} ${unit}`, `+ ${got.padStart(wanted.length)} ${unit}`];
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
    return {
      holds: gap <= tolerance,
      expectation: (to) =>
        `${shown(received)} ${to} ${tolerance ? `be within ${shown(tolerance)} of` : "equal"} ${shown(expected)}`,
      whyNot: () => [
        ...diagnose({ given: subject, amount: received }, { given: amount, amount: expected }, tolerance, decimals),
        distance(),
        ...amountDiff(received, expected, decimals === undefined ? "wei" : "units"),
      ],
      whyItHolds: () => (gap ? [distance()] : []),
    };
  },
};
