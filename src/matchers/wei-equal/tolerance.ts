// The option `within`: an amount, or a percentage of the expected amount.
import { parsePercentage } from "../../core/amount";
import { magnitudeOf } from "../../core/integer";
import { readAmount } from "../../inputs/amount";
import { refuseData } from "../../inputs/misuse";

const ROLE = "the tolerance";

export interface Tolerance {
  /** How far an amount may be from `expected`. */
  around(expected: bigint): bigint;
  /** The text that the test wrote, if that is a percentage. */
  readonly percentage?: string;
}

function readPercentage(text: string): Tolerance {
  const { numerator, denominator } =
    parsePercentage(text) ?? refuseData(text, ROLE, "a percentage", ["Write it as '1%' or '0.05%'."]);
  if (numerator < 0n) refuseData(text, ROLE, "0 or more");
  // The division rounds down. That is exact, because the distance between two amounts is a whole number.
  return { around: (expected) => (magnitudeOf(expected) * numerator) / denominator, percentage: text };
}

export function readTolerance(within: unknown, decimals: number | undefined): Tolerance {
  if (typeof within === "string" && within.includes("%")) return readPercentage(within);
  const amount = within === undefined ? 0n : readAmount(within, ROLE, decimals);
  if (amount < 0n) refuseData(within, ROLE, "0 or more");
  return { around: () => amount };
}
