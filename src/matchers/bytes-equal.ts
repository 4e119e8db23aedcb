// bytesEqual: two byte strings are equal, byte for byte.
import type { BytesOptions } from "../../types/values";
import { withoutMetadata } from "../core/bytecode";
import { sameBytes } from "../core/bytes";
import { readBytes } from "../inputs/bytes";
import { readFlag, readOptions } from "../inputs/options";
import { explainBytes } from "../report/bytes-diff";
import { bytecodeHints, paddingHints, textHints } from "../report/bytes-hints";
import { bytesVerdict } from "./bytes-verdict";
import type { Matcher } from "./matcher";

export const bytesEqual: Matcher = {
  arity: 2,
  check(subject, [other, options]) {
    const wholeReceived = readBytes(subject, "the subject");
    const wholeExpected = readBytes(other, "the expected value");
    const ignoreMetadata = readFlag(readOptions<BytesOptions>(options, { ignoreMetadata: true }), "ignoreMetadata");
    const received = ignoreMetadata ? withoutMetadata(wholeReceived) : wholeReceived;
    const expected = ignoreMetadata ? withoutMetadata(wholeExpected) : wholeExpected;
    return bytesVerdict(received, expected, {
      holds: sameBytes(received, expected),
      expectation: (to, show) =>
        `${show(subject)} ${to} be the same bytes as ${show(other)}${ignoreMetadata ? ", ignoring metadata" : ""}`,
      whyNot: () => [
        ...paddingHints(received, expected),
        ...bytecodeHints(wholeReceived, wholeExpected, ignoreMetadata),
        ...textHints(received, expected),
        ...explainBytes(received, expected),
      ],
    });
  },
};
