// The usual reasons why two byte strings differ.
import { countImmutables, differInInnerMetadata, withoutMetadata } from "../core/bytecode";
import { leadingZeros, sameBytes, textOf, trailingZeros, WORD_SIZE } from "../core/bytes";
import { firstDifferingRow } from "./bytes-diff";
import { ifMeant } from "./message";
import { count, escapeUnseen, quote } from "./text";

/** Ten times the most that a contract may have. */
const MAX_CODE_SIZE = 512 * 1024;

/** How many more zero bytes `received` has at each end, if that is all that sets it apart. */
function extraPadding(received: Uint8Array, expected: Uint8Array): Record<End, number> {
  const [got, wanted] = [received, expected].map((bytes) => {
    const leading = leadingZeros(bytes);
    const trailing = trailingZeros(bytes.subarray(leading));
    return { leading, trailing, content: bytes.subarray(leading, bytes.length - trailing) };
  });
  if (!sameBytes(got.content, wanted.content)) return { leading: 0, trailing: 0 };
  return { leading: got.leading - wanted.leading, trailing: got.trailing - wanted.trailing };
}

type End = "leading" | "trailing";

export function paddingHints(received: Uint8Array, expected: Uint8Array, ends: readonly End[]): string[] {
  const extra = extraPadding(received, expected);
  return ends
    .filter((end) => extra[end] !== 0)
    .map((end) => {
      const padded = extra[end] > 0 ? "subject" : "expected value";
      return `Only padding differs: the ${padded} has ${count(Math.abs(extra[end]), `more ${end} zero byte`)}.`;
    });
}

/** The text in a word, as `bytes32("gold")` lays it out. */
export function textInWord(word: Uint8Array | undefined): string | undefined {
  const zeros = word?.length === WORD_SIZE ? trailingZeros(word) : 0;
  const text = word && zeros > 0 ? textOf(word.subarray(0, -zeros)) : undefined;
  return text && escapeUnseen(text) === text ? text : undefined;
}

export function textHints(received: Uint8Array, expected: Uint8Array): string[] {
  const place = Math.max(received.length, expected.length) > WORD_SIZE ? "first differing word of the " : "";
  return firstDifferingRow(received, expected).flatMap((word, side) => {
    const text = textInWord(word);
    return text ? [`The ${place}${side === 0 ? "subject" : "expected value"} holds the text ${quote(text)}.`] : [];
  });
}

function immutableHints(received: Uint8Array, expected: Uint8Array): string[] {
  const [inSubject, inExpected] = [countImmutables(received, expected), countImmutables(expected, received)];
  if (inSubject + inExpected === 0) return [];
  const operands = count(inSubject + inExpected, "PUSH32 operand");
  const zeroed = inSubject > 0 ? "expected value" : "subject";
  return [
    `The code differs only in ${operands}, zero in the ${zeroed}: the compiler leaves an immutable so, and the constructor fills it in.`,
  ];
}

/** With `isBare`, the trailers have been taken off already. */
export function bytecodeHints(received: Uint8Array, expected: Uint8Array, isBare: boolean): string[] {
  if (Math.max(received.length, expected.length) > MAX_CODE_SIZE) return [];
  const [got, wanted] = isBare ? [received, expected] : [received, expected].map(withoutMetadata);
  if (sameBytes(got, wanted)) {
    return [
      "Only the compiler's metadata at the end differs, as it does after any change to a source, its path or the settings.",
      ifMeant("use bytesEqual with { ignoreMetadata: true }"),
    ];
  }
  if (differInInnerMetadata(got, wanted)) {
    return ["Only metadata hashes differ, some of them inside the code, where no option leaves them out."];
  }
  const hints = immutableHints(got, wanted);
  const trailersDiffer = !sameBytes(received.subarray(got.length), expected.subarray(wanted.length));
  return hints.length > 0 && trailersDiffer ? [...hints, "The compiler's metadata at the end differs too."] : hints;
}
