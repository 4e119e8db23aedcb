import { sameBytes } from "../core/bytes";
import { readBytes } from "../inputs/bytes";
import { explainBytes, extraPadding, paddingHint } from "../report/bytes-diff";
import { show } from "../report/show";
import type { Matcher } from "./matcher";

export const bytesEqual: Matcher = {
  arity: 1,
  check(subject, [other]) {
    const received = readBytes(subject, "the subject");
    const expected = readBytes(other, "the expected value");
    return {
      holds: sameBytes(received, expected),
      expectation: (to) => `${show(subject)} ${to} be the same bytes as ${show(other)}`,
      whyNot() {
        const { leading, trailing } = extraPadding(received, expected);
        return explainBytes(received, expected, [
          ...paddingHint(leading, "leading"),
          ...paddingHint(trailing, "trailing"),
        ]);
      },
    };
  },
};
