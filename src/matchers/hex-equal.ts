import type { Bytes, Integer } from "../../types/values";
import { toInteger } from "../clients/values";
import { firstDifference, isByteArray, leadingZeros, localView, padLeft, sameBytes } from "../core/bytes";
import { toBytes } from "../core/hex";
import { integerToBytes } from "../core/integer";
import { hexOf } from "../inputs/bytes";
import { refuseData } from "../inputs/misuse";
import { refuseTransaction } from "../inputs/return-value";
import { explainBytes, lengthsOf, wordDiff } from "../report/bytes-diff";
import { bytecodeHints, paddingHints, textHints } from "../report/bytes-hints";
import { DIALECT_NEEDS_PREFIX, whyNotHex, whyNotInteger } from "../report/hex-faults";
import { bytesVerdict } from "./bytes-verdict";
import type { Check } from "./matcher";

/** Reads hex, a byte array or an integer as big-endian bytes. */
function readNumber(value: unknown, role: string): Uint8Array {
  const bytes = hexOf(value, role);
  if (typeof value === "string") return bytes ?? refuseData(value, role, "hex", whyNotHex(value));
  if (isByteArray(value)) return localView(value);
  const integer = toInteger(value);
  if (integer === undefined) {
    refuseTransaction(value, role);
    refuseData(value, role, "hex, bytes or an integer", whyNotInteger(value));
  }
  if (integer < 0n) refuseData(value, role, "zero or more", ["The hex of a negative integer depends on its width."]);
  return integerToBytes(integer);
}

function requirePrefix(value: unknown, role: string): void {
  if (typeof value === "string" && !value.startsWith("0x")) refuseData(value, role, "hex", [DIALECT_NEEDS_PREFIX]);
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

/**
 * Asserts the same numeric value, ignoring case, prefix and leading zeros.
 * @example expect("0x00ab").hexEqual("0xAB")
 */
export function hexEqual(other: Bytes | Integer): Check {
  const expected = readNumber(other, "the expected value");
  return (subject, { hardhatDialect }) => {
    const received = readNumber(subject, "the subject");
    if (hardhatDialect) {
      requirePrefix(subject, "the subject");
      requirePrefix(other, "the expected value");
    }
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
  };
}
