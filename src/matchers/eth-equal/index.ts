import { Path } from "../../report/path";
import { show, showUnlessKey } from "../../report/show";
import type { Matcher } from "../matcher";
import { Comparison } from "./comparison";

export const ethEqual: Matcher = {
  arity: 1,
  check(subject, [expected]) {
    const { differences, mayHaveKey } = new Comparison().compare(subject, expected, Path.ROOT);
    const showSide = mayHaveKey ? showUnlessKey : show;
    return {
      holds: differences.total === 0,
      expectation: (to) => `${showSide(subject)} ${to} deeply equal ${showSide(expected)}`,
      whyNot: () => differences.lines(),
    };
  },
};
