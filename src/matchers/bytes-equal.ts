import { withoutMetadata } from "../core/bytecode";
import { sameBytes } from "../core/bytes";
import { readBytes } from "../inputs/bytes";
import { readFlag, readOptions } from "../inputs/options";
import { explainBytes, lengthsOf } from "../report/bytes-diff";
import { bytecodeHints, paddingHints, textHints } from "../report/bytes-hints";
import { isKeyAgainstAddress } from "../report/secrets";
import { type Show, show, showAsAccount } from "../report/show";
import type { Matcher } from "./matcher";

function explain(received: Uint8Array, expected: Uint8Array, isBare: boolean): string[] {
  if (isKeyAgainstAddress(received, expected)) return [lengthsOf(received, expected)];
  const padding = paddingHints(received, expected, ["leading", "trailing"]);
  const hints = padding.length > 0 ? padding : bytecodeHints(received, expected, isBare);
  return [...hints, ...textHints(received, expected), ...explainBytes(received, expected)];
}

export const bytesEqual: Matcher = {
  arity: 2,
  check(subject, [other, options]) {
    const sides = [readBytes(subject, "the subject"), readBytes(other, "the expected value")];
    const ignoreMetadata = readFlag(readOptions(options, ["ignoreMetadata"]), "ignoreMetadata");
    const [received, expected] = ignoreMetadata ? sides.map(withoutMetadata) : sides;
    const showSide = (): Show => (isKeyAgainstAddress(received, expected) ? showAsAccount : show);
    return {
      holds: sameBytes(received, expected),
      expectation: (to) =>
        `${showSide()(subject)} ${to} be the same bytes as ${showSide()(other)}${ignoreMetadata ? ", but for any trailer" : ""}`,
      whyNot: () => explain(received, expected, ignoreMetadata),
    };
  },
};
