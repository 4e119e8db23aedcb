import { digitCount } from "../core/hex";
import { hexOf } from "../inputs/bytes";
import { readSafeInteger } from "../inputs/integer";
import { DIALECT_NEEDS_PREFIX, whyNotBytes, whyNotHex } from "../report/hex-faults";
import { show } from "../report/show";
import { count } from "../report/text";
import type { Matcher } from "./matcher";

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

export const properHex: Matcher = {
  arity: 1,
  check(subject, [size], { hardhatDialect }) {
    const length = size === undefined ? undefined : readSafeInteger(size, "the length", 0);
    const anyHex = hexOf(subject, "the subject") && (subject as string);
    const hex = hardhatDialect && !anyHex?.startsWith("0x") ? undefined : anyHex;
    const digits = digitCount(hex ?? "");
    const measured = hardhatDialect ? digits : digits / 2;
    const holds = hex !== undefined && (length === undefined ? digits % 2 === 0 : measured === length);
    return {
      holds,
      expectation(to) {
        const claim = `${show(subject)} ${to} be proper hex`;
        if (length === undefined) return claim;
        const got = Number.isInteger(measured) ? `length ${measured}` : count(digits, "digit");
        return `${claim} of length ${length}${hex === undefined || holds ? "" : `, but got ${got}`}`;
      },
      whyNot() {
        if (hex !== undefined) return whyWrongLength(hex, length, hardhatDialect);
        return anyHex ? [DIALECT_NEEDS_PREFIX] : whyNotHex(subject);
      },
    };
  },
};
