import { sameBytes } from "../core/bytes";
import { readBytes } from "../inputs/bytes";
import { explainBytes, extraPadding, lengthsOf, paddingHint } from "../report/bytes-diff";
import { isKeyAgainstAddress } from "../report/secrets";
import { type Show, show, showUnlessKey } from "../report/show";
import type { Matcher } from "./matcher";

export const bytesEqual: Matcher = {
  arity: 1,
  check(subject, [other]) {
    const received = readBytes(subject, "the subject");
    const expected = readBytes(other, "the expected value");
    const showSide = (): Show => (isKeyAgainstAddress(received, expected) ? showUnlessKey : show);
    return {
      holds: sameBytes(received, expected),
      expectation: (to) => `${showSide()(subject)} ${to} be the same bytes as ${showSide()(other)}`,
      whyNot() {
        if (isKeyAgainstAddress(received, expected)) return [lengthsOf(received, expected)];
        const { leading, trailing } = extraPadding(received, expected);
        return explainBytes(received, expected, [
          ...paddingHint(leading, "leading"),
          ...paddingHint(trailing, "trailing"),
        ]);
      },
    };
  },
};
