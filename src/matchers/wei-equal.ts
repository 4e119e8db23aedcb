import { magnitudeOf } from "../core/integer";
import { readAmount } from "../inputs/amount";
import { refuse } from "../inputs/misuse";
import { readOptions } from "../inputs/options";
import { showAmount } from "../report/amount";
import { DIFF_LEGEND } from "../report/bytes-diff";
import { show, showInteger } from "../report/show";
import type { Matcher } from "./matcher";

function weiDiff(received: bigint, expected: bigint): string[] {
  const [got, wanted] = [showInteger(received), showInteger(expected)];
  return [...DIFF_LEGEND, `- ${wanted.padStart(got.length)} wei`, `+ ${got.padStart(wanted.length)} wei`];
}

export const weiEqual: Matcher = {
  arity: 2,
  check(subject, [amount, options]) {
    const received = readAmount(subject, "the subject");
    const expected = readAmount(amount, "the expected value");
    const { within } = readOptions(options, ["within"]);
    const tolerance = within === undefined ? 0n : readAmount(within, "the tolerance");
    if (tolerance < 0n) refuse(within, "the tolerance", "0 or more", [], show);

    const gap = magnitudeOf(received - expected);
    const distance = (): string => `It is ${showAmount(gap)} ${received > expected ? "more" : "less"}.`;
    return {
      holds: gap <= tolerance,
      expectation: (to) =>
        `${showAmount(received)} ${to} ${tolerance ? `be within ${showAmount(tolerance)} of` : "equal"} ${showAmount(expected)}`,
      whyNot: () => [distance(), ...weiDiff(received, expected)],
      whyStill: () => (gap ? [distance()] : []),
    };
  },
};
