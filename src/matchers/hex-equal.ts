import { toInteger } from "../clients/values";
import { firstDifference, isByteArray, leadingZeros, localView, padLeft, sameBytes } from "../core/bytes";
import { integerToBytes } from "../core/integer";
import { hexOf } from "../inputs/bytes";
import { refuse } from "../inputs/misuse";
import { explainBytes, lengthsOf, wordDiff } from "../report/bytes-diff";
import { bytecodeHints, paddingHints, textHints } from "../report/bytes-hints";
import { DIALECT_NEEDS_PREFIX, whyNotHex, whyNotInteger } from "../report/hex-faults";
import { isKeyAgainstAddress } from "../report/secrets";
import { type Show, show, showAsAccount } from "../report/show";
import type { Matcher, Settings } from "./matcher";

function readNumber(value: unknown, role: string, { hardhatDialect }: Settings): Uint8Array {
  const bytes = hexOf(value, role);
  if (typeof value === "string") {
    if (!bytes) refuse(value, role, "hex", whyNotHex(value), show);
    if (hardhatDialect && !value.startsWith("0x")) refuse(value, role, "hex", [DIALECT_NEEDS_PREFIX], show);
    return bytes;
  }
  if (isByteArray(value)) return localView(value);
  const integer = toInteger(value) ?? refuse(value, role, "hex, bytes or an integer", whyNotInteger(value), show);
  if (integer < 0n) refuse(value, role, "zero or more", ["The hex of a negative integer depends on its width."], show);
  return integerToBytes(integer);
}

const significant = (bytes: Uint8Array): Uint8Array => bytes.subarray(leadingZeros(bytes));

function explain(received: Uint8Array, expected: Uint8Array): string[] {
  if (isKeyAgainstAddress(received, expected)) return [lengthsOf(received, expected)];
  const padding = paddingHints(received, expected, ["trailing"]);
  const hints = [
    ...(padding.length > 0 ? padding : bytecodeHints(received, expected, false)),
    ...textHints(received, expected),
  ];
  const [shorter, longer] = [received, expected].sort((left, right) => left.length - right.length);
  const excess = longer.length - shorter.length;
  if (excess === 0 || leadingZeros(longer) < excess) return [...hints, ...explainBytes(received, expected)];

  // A word against a short number: the zeros in front are not what differs.
  const [got, wanted] = [padLeft(received, longer.length), padLeft(expected, longer.length)];
  const where = `First difference at byte ${firstDifference(got, wanted)} of ${longer.length}, aligned on the right.`;
  return [...hints, `${where} ${lengthsOf(received, expected)}`, ...wordDiff(got, wanted)];
}

export const hexEqual: Matcher = {
  arity: 1,
  check(subject, [other], settings) {
    const received = readNumber(subject, "the subject", settings);
    const expected = readNumber(other, "the expected value", settings);
    const showSide = (): Show => (isKeyAgainstAddress(received, expected) ? showAsAccount : show);
    return {
      holds: sameBytes(significant(received), significant(expected)),
      expectation: (to) => `${showSide()(subject)} ${to} equal ${showSide()(other)}`,
      whyNot: () => explain(received, expected),
      whyItHolds: () =>
        received.length === expected.length ? [] : ["They differ only in leading zeros, which bytesEqual counts."],
    };
  },
};
