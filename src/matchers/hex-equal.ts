// hexEqual: two values are the same number. Case, the 0x prefix and leading zeros do not count.
import { toInteger } from "../clients/values";
import { firstDifference, isByteArray, leadingZeros, localView, padLeft, sameBytes } from "../core/bytes";
import { toBytes } from "../core/hex";
import { integerToBytes } from "../core/integer";
import { hexOf } from "../inputs/bytes";
import { refuse } from "../inputs/misuse";
import { refuseTransaction } from "../inputs/return-value";
import { explainBytes, lengthsOf, wordDiff } from "../report/bytes-diff";
import { bytecodeHints, paddingHints, textHints } from "../report/bytes-hints";
import { DIALECT_NEEDS_PREFIX, whyNotHex, whyNotInteger } from "../report/hex-faults";
import { show } from "../report/show";
import { bytesVerdict } from "./bytes-verdict";
import type { Matcher, Settings } from "./matcher";

/** Reads hex, a byte array or an integer as big-endian bytes. */
function readNumber(value: unknown, role: string, { hardhatDialect }: Settings): Uint8Array {
  const bytes = hexOf(value, role);
  if (typeof value === "string") {
    if (!bytes) refuse(value, role, "hex", whyNotHex(value), show);
    if (hardhatDialect && !value.startsWith("0x")) refuse(value, role, "hex", [DIALECT_NEEDS_PREFIX], show);
    return bytes;
  }
  if (isByteArray(value)) return localView(value);
  const integer = toInteger(value);
  if (integer === undefined) {
    refuseTransaction(value, role);
    refuse(value, role, "hex, bytes or an integer", whyNotInteger(value), show);
  }
  if (integer < 0n) refuse(value, role, "zero or more", ["The hex of a negative integer depends on its width."], show);
  return integerToBytes(integer);
}

const withoutLeadingZeros = (bytes: Uint8Array): Uint8Array => bytes.subarray(leadingZeros(bytes));

/** Lines up a padded word with a short number on the right, so that the padding does not show as the difference. */
function diff(received: Uint8Array, expected: Uint8Array): string[] {
  const longer = received.length > expected.length ? received : expected;
  const extraLength = Math.abs(received.length - expected.length);
  if (extraLength === 0 || leadingZeros(longer) < extraLength) return explainBytes(received, expected);

  const [paddedReceived, paddedExpected] = [padLeft(received, longer.length), padLeft(expected, longer.length)];
  const byte = firstDifference(paddedReceived, paddedExpected);
  return [
    `First difference at byte ${byte} of ${longer.length}, aligned on the right. ${lengthsOf(received, expected)}`,
    ...wordDiff(paddedReceived, paddedExpected),
  ];
}

export const hexEqual: Matcher = {
  arity: 1,
  check(subject, [other], settings) {
    const received = readNumber(subject, "the subject", settings);
    const expected = readNumber(other, "the expected value", settings);
    return bytesVerdict(received, expected, {
      holds: sameBytes(withoutLeadingZeros(received), withoutLeadingZeros(expected)),
      expectation: (to, showSide) => `${showSide(subject)} ${to} equal ${showSide(other)}`,
      whyNot: () => [
        // Only byte strings have padding. In an integer, or in hex such as 0x100, a zero at the end is part of the number.
        ...(toBytes(subject) && toBytes(other) ? paddingHints(received, expected) : []),
        ...bytecodeHints(received, expected, false),
        ...textHints(received, expected),
        ...diff(received, expected),
      ],
      whyItHolds: () =>
        received.length === expected.length ? [] : ["They differ only in leading zeros, which bytesEqual counts."],
    });
  },
};
