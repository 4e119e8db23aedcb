import { Path } from "../../report/path";
import { Differences } from "../../report/path-diff";
import { show } from "../../report/show";
import type { Matcher } from "../matcher";
import { Comparison } from "./comparison";
import { Side } from "./side";

export const ethEqual: Matcher = {
  arity: 1,
  check(subject, [expected]) {
    const differences = new Differences();
    new Comparison(new Side("the subject"), new Side("the expected value"), differences).compare(
      subject,
      expected,
      Path.ROOT,
    );
    return {
      holds: differences.total === 0,
      expectation: (to) => `${show(subject)} ${to} deeply equal ${show(expected)}`,
      whyNot: () => differences.lines(),
    };
  },
};
