import type { Amount, Integer } from "../../../types/values";
import { hasUnit } from "../../core/amount";
import { magnitudeOf } from "../../core/integer";
import { readAmount } from "../../inputs/amount";
import { readInteger } from "../../inputs/integer";
import { readOptions } from "../../inputs/options";
import { showAmount, showTokens } from "../../report/amount";
import { DIFF_LEGEND } from "../../report/message";
import { showInteger } from "../../report/show";
import { excerpt } from "../../report/text";
import type { Check } from "../matcher";
import { diagnose } from "./diagnosis";
import { readTolerance } from "./tolerance";

/** ERC-20 has `decimals` as a uint8. */
const MAX_DECIMALS = 255n;

/** How a message writes amounts. */
interface Notation {
  show(amount: bigint): string;
  /** What follows a number in the diff, where amounts are in the smallest unit. */
  readonly diffSuffix: string;
}

/** A number with no unit may count tokens or seconds, so ether units are shown only if the test wrote one. */
function notationFor(written: readonly unknown[], decimals: number | undefined): Notation {
  if (decimals !== undefined) return { show: (amount) => showTokens(amount, decimals), diffSuffix: " units" };
  return written.some(hasUnit) ? { show: showAmount, diffSuffix: " wei" } : { show: showInteger, diffSuffix: "" };
}

/** The two numbers are aligned on their last digit. */
function amountDiff(received: bigint, expected: bigint, suffix: string): string[] {
  const [receivedText, expectedText] = [showInteger(received), showInteger(expected)];
  const width = Math.max(receivedText.length, expectedText.length);
  return [...DIFF_LEGEND, `- ${expectedText.padStart(width)}${suffix}`, `+ ${receivedText.padStart(width)}${suffix}`];
}

export interface WeiOptions {
  /** The largest difference that still passes: an amount, or a percentage of the expected amount, such as `"0.5%"`. */
  within?: Amount | undefined;
  /** A token's decimals. An amount or a tolerance that is a decimal string is then in whole tokens. */
  decimals?: Integer | undefined;
}

/**
 * Asserts an amount of wei or of a token, exactly or within a tolerance.
 * @example expect(1_499_999_999_999_979_000n).weiEqual("1.5 ether", { within: "1 gwei" })
 */
export function weiEqual(amount: Amount, options?: WeiOptions): Check {
  const { within, decimals: given } = readOptions(options, { within: true, decimals: true });
  const decimals =
    given === undefined ? undefined : Number(readInteger(given, "the number of decimals", 0n, MAX_DECIMALS));
  const expected = readAmount(amount, "the expected value", decimals);
  const tolerance = readTolerance(within, decimals);
  const allowed = tolerance.around(expected);
  return (subject) => {
    // The subject comes from the chain, so it is in a token's smallest unit even when it is a decimal string.
    const received = readAmount(subject, "the subject", decimals === undefined ? undefined : 0);
    const distance = magnitudeOf(received - expected);
    const notation = (): Notation => notationFor([subject, amount, within], decimals);
    const distanceLine = (): string => {
      const { show } = notation();
      const limit = tolerance.percentage ? ` The tolerance is ${show(allowed)}.` : "";
      return `The actual value is ${show(distance)} ${received > expected ? "more" : "less"} than expected.${limit}`;
    };
    return {
      holds: distance <= allowed,
      expectation(to) {
        const { show } = notation();
        if (tolerance.percentage) {
          return `${show(received)} ${to} be within ${excerpt(tolerance.percentage)} of ${show(expected)}`;
        }
        return `${show(received)} ${to} ${allowed > 0n ? `be within ${show(allowed)} of` : "equal"} ${show(expected)}`;
      },
      whyNot: () => [
        ...diagnose({ given: subject, value: received }, { given: amount, value: expected }, tolerance, decimals),
        distanceLine(),
        ...amountDiff(received, expected, notation().diffSuffix),
      ],
      whyItHolds: () => (distance > 0n ? [distanceLine()] : []),
    };
  };
}
