// Hints about why two byte strings differ. Each function returns no lines unless its hint is true.
import { countImmutables, equalButForSourceHashes, isSolcBytecode, withoutMetadata } from "../core/bytecode";
import { isZero, leadingZeros, padRight, sameBytes, textOf, trailingZeros, WORD_SIZE } from "../core/bytes";
import { firstDifferingRow } from "./bytes-diff";
import { ifMeant } from "./message";
import { count, escapeUnseen, quote } from "./text";

/** About ten times the limit on a contract's creation code. Longer data is not searched as bytecode. */
const MAX_CODE_SIZE = 512 * 1024;
const SUBJECT = "subject";
const EXPECTED = "expected value";

function paddingLine(side: string, zeros: number, end: "leading" | "trailing"): string {
  return `Only padding differs: the ${side} has ${count(zeros, `more ${end} zero byte`)}.`;
}

/** The number of zeros that `left` has in front, if `right` is the same word with those zeros moved to its end. */
function zerosMovedToEnd(left: Uint8Array, right: Uint8Array): number {
  // 256 and 1 are also the same byte with zeros around it, but 256 does not start at the word's first byte.
  if (left.length !== WORD_SIZE || trailingZeros(left) > 0) return 0;
  const zeros = leadingZeros(left);
  return sameBytes(padRight(left.subarray(zeros), WORD_SIZE), right) ? zeros : 0;
}

/** Finds one side with zeros added at one end, and a word that is padded on the left against one padded on the right. */
export function paddingHints(received: Uint8Array, expected: Uint8Array): string[] {
  const orders = [
    { bytes: received, side: SUBJECT, other: expected, otherSide: EXPECTED },
    { bytes: expected, side: EXPECTED, other: received, otherSide: SUBJECT },
  ];
  for (const { bytes, side, other, otherSide } of orders) {
    const extra = bytes.length - other.length;
    if (extra > 0 && isZero(bytes.subarray(0, extra)) && sameBytes(bytes.subarray(extra), other)) {
      return [paddingLine(side, extra, "leading")];
    }
    if (extra > 0 && isZero(bytes.subarray(-extra)) && sameBytes(bytes.subarray(0, -extra), other)) {
      return [paddingLine(side, extra, "trailing")];
    }
    const moved = zerosMovedToEnd(bytes, other);
    if (moved > 0) return [paddingLine(side, moved, "leading"), paddingLine(otherSide, moved, "trailing")];
  }
  return [];
}

/** The text in a word that is laid out as `bytes32("gold")` is: printable UTF-8, and then zeros. */
export function textInWord(word: Uint8Array | undefined): string | undefined {
  if (word?.length !== WORD_SIZE) return undefined;
  const text = textOf(word.subarray(0, WORD_SIZE - trailingZeros(word)));
  if (text === undefined || word[WORD_SIZE - 1] !== 0 || escapeUnseen(text) !== text) return undefined;
  // Without a letter or a digit, the word is more likely a number: 2^254 reads as "@".
  return /[\p{L}\p{N}]/u.test(text) ? text : undefined;
}

export function textHints(received: Uint8Array, expected: Uint8Array): string[] {
  const place = Math.max(received.length, expected.length) > WORD_SIZE ? "first differing word of the " : "";
  const [receivedText, expectedText] = firstDifferingRow(received, expected).map(textInWord);
  return [
    ...(receivedText ? [`The ${place}${SUBJECT} holds the text ${quote(receivedText)}.`] : []),
    ...(expectedText ? [`The ${place}${EXPECTED} holds the text ${quote(expectedText)}.`] : []),
  ];
}

function immutableHint(received: Uint8Array, expected: Uint8Array): string | undefined {
  const filledInSubject = countImmutables(received, expected);
  const filled = filledInSubject || countImmutables(expected, received);
  if (filled === 0) return undefined;
  const difference = `${count(filled, "PUSH32 operand")}, zero in the ${filledInSubject > 0 ? EXPECTED : SUBJECT}`;
  return `The code differs only in ${difference}: the compiler leaves an immutable as zero, and the constructor fills it in.`;
}

/** Hints for solc's bytecode. Pass both values with their metadata trailers, even if the comparison ignored those. */
export function bytecodeHints(received: Uint8Array, expected: Uint8Array, ignoresMetadata: boolean): string[] {
  if (Math.max(received.length, expected.length) > MAX_CODE_SIZE) return [];
  // Any data can be read as opcodes: in calldata, the number 127 before a zero word looks like an empty PUSH32.
  if (!isSolcBytecode(received) && !isSolcBytecode(expected)) return [];

  const [receivedCode, expectedCode] = [withoutMetadata(received), withoutMetadata(expected)];
  if (sameBytes(receivedCode, expectedCode)) {
    return [
      "Only the compiler's metadata at the end differs, as it does after any change to a source, its path or the settings.",
      ifMeant("use bytesEqual with { ignoreMetadata: true }"),
    ];
  }
  if (equalButForSourceHashes(receivedCode, expectedCode)) {
    return ["Only metadata hashes differ, some of them inside the code, where no option leaves them out."];
  }
  const hint = immutableHint(receivedCode, expectedCode);
  if (!hint) return [];
  const hasSameTrailer = sameBytes(received.subarray(receivedCode.length), expected.subarray(expectedCode.length));
  return ignoresMetadata || hasSameTrailer ? [hint] : [hint, "The compiler's metadata at the end differs too."];
}
