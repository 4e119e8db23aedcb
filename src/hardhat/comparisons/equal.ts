// Explains `equal`, `deep.equal` and `eql`, with the matcher that is made for the two values.
import { signerOf, toAccount, toInteger, unwrap } from "../../clients/values";
import { parseAmount } from "../../core/amount";
import { isByteArray } from "../../core/bytes";
import { digitCount, isHex, isPrefixedHex, toBytes } from "../../core/hex";
import { isObject } from "../../core/objects";
import { refuseTransaction } from "../../inputs/return-value";
import { addressEqual } from "../../matchers/address-equal";
import { bytesEqual } from "../../matchers/bytes-equal";
import { hexEqual } from "../../matchers/hex-equal";
import type { Check, Verdict } from "../../matchers/matcher";
import { showAddress } from "../../matchers/transaction/show-address";
import { weiEqual } from "../../matchers/wei-equal";
import { firstByteLine } from "../../report/bytes-diff";
import { HIDDEN, isAccount, isKeyAgainstAddress } from "../../report/secrets";
import { type Show, show, showRefused } from "../../report/show";
import { capitalised, count, quote } from "../../report/text";
import { compareCalls, describeCall } from "./calldata";
import type { FailedComparison } from "./comparison";
import { adviceFor, integerOf, whyFormDiffers } from "./forms";
import { explainStructures } from "./structures";

const judge = (check: Check, subject: unknown): Verdict => check(subject, { hardhatDialect: false });

function bothSides(received: unknown, expected: unknown, showSide: Show = show): string {
  return `The subject is ${showSide(received)}, and the expected value is ${showSide(expected)}.`;
}

/** Against a value of another kind, 32 bytes may be a private key that stands where an address belongs. */
function showUnrelated(value: unknown): string {
  const [text, bytes] = [showRefused(value), toBytes(value)];
  return text === HIDDEN && bytes ? `${count(bytes.length, "byte")} long` : text;
}

const isBinary = (value: unknown): boolean => isHex(value) || isByteArray(value);
const isStructure = (value: unknown): boolean =>
  isObject(value) && !isByteArray(value) && !signerOf(value) && toInteger(value) === undefined;

/** For two values that Chai tells apart, and that `matcher` does not. */
function onlyFormDiffers(received: unknown, expected: unknown, matcher: string, failed: FailedComparison): string[] {
  return [`${capitalised(whyFormDiffers(received, expected))} ${adviceFor(matcher, failed)}`];
}

function explainAccounts(received: unknown, expected: unknown, failed: FailedComparison): string[] {
  const verdict = judge(addressEqual(expected as string), received);
  return verdict.holds
    ? [...onlyFormDiffers(received, expected, "addressEqual", failed), bothSides(received, expected)]
    : [bothSides(toAccount(received), toAccount(expected), showAddress), ...verdict.whyNot()];
}

function explainBytes(received: unknown, expected: unknown, failed: FailedComparison): string[] {
  const [receivedBytes, expectedBytes] = [toBytes(received), toBytes(expected)];
  if (!receivedBytes || !expectedBytes) return explainOddHex(received, expected, failed);
  const verdict = judge(bytesEqual(expectedBytes), receivedBytes);
  if (verdict.holds)
    return [...onlyFormDiffers(received, expected, "bytesEqual", failed), bothSides(received, expected)];
  if (isKeyAgainstAddress(receivedBytes, expectedBytes)) return [bothSides(received, expected, showUnrelated)];

  const calls = compareCalls(receivedBytes, expectedBytes);
  if (calls) return [capitalised(calls.summary), ...calls.diff];
  const lines = verdict.whyNot();
  // `bytesEqual` gives no offset for two unrelated hashes.
  const firstByte = firstByteLine(receivedBytes, expectedBytes);
  return [
    ...describeCall("The subject", receivedBytes),
    ...describeCall("The expected value", expectedBytes),
    ...(lines.includes(firstByte) ? lines : [firstByte, ...lines]),
  ];
}

/** Hex with an odd number of digits is a JSON-RPC quantity, or has lost a digit. */
function explainOddHex(received: unknown, expected: unknown, failed: FailedComparison): string[] {
  const verdict = judge(hexEqual(expected as string), received);
  if (verdict.holds) return [`Both are the same number, written in two ways. ${adviceFor("hexEqual", failed)}`];
  const [has, wanted] = [received, expected].map((side) =>
    typeof side === "string" ? digitCount(side) : 2 * (side as Uint8Array).length,
  );
  const lengths =
    has === wanted ? [] : [`The subject has ${count(has, "digit")}, and the expected value has ${wanted}.`];
  return [...lengths, ...verdict.whyNot()];
}

/** An integer against that amount as `formatEther` gives it, or with a unit. */
function unitHints(sides: readonly unknown[]): string[] {
  const [text, integer] = [sides.find((side) => typeof side === "string"), sides.map(toInteger).find(Boolean)];
  if (text === undefined || integer === undefined) return [];
  const written = [text, `${text} ether`].find((amount) => parseAmount(amount) === integer);
  return written ? [`Read as ${quote(written)}, the string would match. Chai reads no units, and weiEqual does.`] : [];
}

function explainObjects(received: unknown, expected: unknown, failed: FailedComparison): string[] {
  if (failed.kind !== "equal" || failed.flags.deep) return explainStructures(received, expected, failed);
  const [name, deepName] = failed.isAssertStyle
    ? ["This assertion", "assert.deepEqual"]
    : ["Plain equal", "deep.equal"];
  if (failed.areDeeplyEqual(received, expected)) {
    return [`They are two objects with the same content. ${name} holds only for one and the same: use ${deepName}.`];
  }
  return [
    `${name} holds only for one and the same object, and ${deepName} would fail here too.`,
    ...explainStructures(received, expected, failed),
  ];
}

export function explainEqual(failed: FailedComparison): readonly string[] {
  const sides = [failed.subject, failed.operands[0]].map(unwrap);
  const [received, expected] = sides;
  if (sides.every(isStructure)) return explainObjects(received, expected, failed);
  if (sides.some(isAccount) && sides.every((side) => !isStructure(side) && toAccount(side))) {
    return explainAccounts(received, expected, failed);
  }
  // Without a 0x on either side, "1234" is a number and "cafe" is text.
  if (sides.every(isBinary) && sides.some((side) => isPrefixedHex(side) || isByteArray(side))) {
    return explainBytes(received, expected, failed);
  }

  const [receivedInteger, expectedInteger] = sides.map(integerOf);
  if (receivedInteger !== undefined && expectedInteger !== undefined && !sides.some(isAccount)) {
    const verdict = judge(weiEqual(expectedInteger), receivedInteger);
    return verdict.holds
      ? onlyFormDiffers(received, expected, "weiEqual", failed)
      : [...unitHints(sides), ...verdict.whyNot()];
  }
  refuseTransaction(received, "the subject");
  // Chai's text has all of a number or a word, but not of hex or an object.
  const isCutShort = sides.some((side) => isObject(side) || isPrefixedHex(side));
  return isCutShort ? [bothSides(received, expected, showUnrelated)] : unitHints(sides);
}

/** Chai's text has all of an integer. It cuts hex short, and has no names. */
export function explainNotEqual({ subject, operands: [expected] }: FailedComparison): string[] {
  return [subject, expected].some((side) => toInteger(unwrap(side)) !== undefined)
    ? []
    : [`Both are ${show(subject)}.`];
}
