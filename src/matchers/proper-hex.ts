import { digitCount } from "../core/hex";
import { hexOf } from "../inputs/bytes";
import { readSafeInteger } from "../inputs/integer";
import { DIALECT_NEEDS_PREFIX, whyNotBytes, whyNotHex } from "../report/hex-faults";
import { show } from "../report/show";
import { count } from "../report/text";
import type { Check, Verdict } from "./matcher";

function whyWrongLength(hex: string, length: number | undefined, hardhatDialect: boolean): string[] {
  const digits = digitCount(hex);
  if (hardhatDialect && length !== undefined) {
    const advice = digits === 2 * length ? `: write properHex(${digits})` : "";
    return [`With Hardhat's counting, the length is in digits${advice}.`];
  }
  const reasons = digits % 2 === 1 ? whyNotBytes(hex) : ["The length counts bytes, of two digits each."];
  if (digits !== length) return reasons;
  const rewrite = digits % 2 === 0 ? `write properHex(${digits / 2}), or ` : "";
  return [...reasons, `${length} is its number of digits: ${rewrite}register with { dialect: "hardhat" }.`];
}

function claim(subject: unknown, to: string, length: number | undefined): string {
  return `${show(subject)} ${to} be proper hex${length === undefined ? "" : ` of length ${length}`}`;
}

function notHex(subject: unknown, length: number | undefined, whyNot: () => string[]): Verdict {
  return { holds: false, expectation: (to) => claim(subject, to, length), whyNot };
}

/** With no `length`, any whole number of bytes holds. */
function checkLength(hex: string, length: number | undefined, hardhatDialect: boolean): Verdict {
  const digits = digitCount(hex);
  const actualLength = hardhatDialect ? digits : digits / 2;
  const holds = length === undefined ? digits % 2 === 0 : actualLength === length;
  return {
    holds,
    expectation(to) {
      if (holds || length === undefined) return claim(hex, to, length);
      const actual = Number.isInteger(actualLength) ? `length ${actualLength}` : count(digits, "digit");
      return `${claim(hex, to, length)}, but got ${actual}`;
    },
    whyNot: () => whyWrongLength(hex, length, hardhatDialect),
  };
}

/**
 * Asserts a hex string of exactly `length` bytes (digits, in the Hardhat dialect), or of any whole number of bytes.
 * @example expect("0xa9059cbb").properHex(4)
 */
export function properHex(length?: number): Check {
  const wanted = length === undefined ? undefined : readSafeInteger(length, "the length", 0);
  return (subject, { hardhatDialect }) => {
    if (!hexOf(subject, "the subject")) return notHex(subject, wanted, () => whyNotHex(subject));
    const hex = subject as string;
    if (hardhatDialect && !hex.startsWith("0x")) return notHex(hex, wanted, () => [DIALECT_NEEDS_PREFIX]);
    return checkLength(hex, wanted, hardhatDialect);
  };
}
