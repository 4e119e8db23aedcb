import type { Bytes } from "../../types/values";
import { withoutMetadata } from "../core/bytecode";
import { sameBytes } from "../core/bytes";
import { readBytes } from "../inputs/bytes";
import { readFlag, readOptions } from "../inputs/options";
import { explainBytes } from "../report/bytes-diff";
import { bytecodeHints, paddingHints, textHints } from "../report/bytes-hints";
import { bytesVerdict } from "./bytes-verdict";
import type { Check } from "./matcher";

export interface BytesOptions {
  /** Ignore the CBOR metadata that solc appends to bytecode. */
  ignoreMetadata?: boolean | undefined;
}

/**
 * Asserts the same bytes. Case and prefix are ignored, and length counts.
 * @example expect("0xC0FFEE").bytesEqual(Uint8Array.of(0xc0, 0xff, 0xee))
 */
export function bytesEqual(other: Bytes, options?: BytesOptions): Check {
  const wholeExpected = readBytes(other, "the expected value");
  const ignoreMetadata = readFlag(readOptions(options, { ignoreMetadata: true }), "ignoreMetadata");
  const expected = ignoreMetadata ? withoutMetadata(wholeExpected) : wholeExpected;
  return (subject) => {
    const wholeReceived = readBytes(subject, "the subject");
    const received = ignoreMetadata ? withoutMetadata(wholeReceived) : wholeReceived;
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
  };
}
