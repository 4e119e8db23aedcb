// The option `within`: an amount, or a percentage of the expected amount.
import { parsePercentage } from "../../core/amount";
import { magnitudeOf } from "../../core/integer";
import { readAmount } from "../../inputs/amount";
import { refuse } from "../../inputs/misuse";
import { show } from "../../report/show";

const ROLE = "the tolerance";

export interface Tolerance {
  /** How far an amount may be from `expected`. */
  around(expected: bigint): bigint;
  /** The text that the test wrote, if that is a percentage. */
  readonly percentage?: string;
}

function readPercentage(text: string): Tolerance {
  const { numerator, denominator } =
    parsePercentage(text) ?? refuse(text, ROLE, "a percentage", ["Write it as '1%' or '0.05%'."], show);
  if (numerator < 0n) refuse(text, ROLE, "0 or more", [], show);
  // The division rounds down. That is exact, because the distance between two amounts is a whole number.
  return { around: (expected) => (magnitudeOf(expected) * numerator) / denominator, percentage: text };
}

export function readTolerance(within: unknown, decimals: number | undefined): Tolerance {
  if (typeof within === "string" && within.includes("%")) return readPercentage(within);
  const amount = within === undefined ? 0n : readAmount(within, ROLE, decimals);
  if (amount < 0n) refuse(within, ROLE, "0 or more", [], show);
  return { around: () => amount };
}
