import type { EthEqualOptions } from "../../../types/values";
import { Misuse } from "../../inputs/misuse";
import { readFlag, readOptions } from "../../inputs/options";
import { describeOrigin } from "../../report/origin";
import { Path } from "../../report/path";
import { showAsPrivateKey, showCompared } from "../../report/show";
import type { Matcher } from "../matcher";
import { Comparison } from "./comparison";

export const ethEqual: Matcher = {
  arity: 2,
  check(subject, args) {
    // An explicit `undefined` is a value like any other.
    if (args.length === 0) throw new Misuse("the expected value is missing");
    const [expected, options] = args;
    const isPartial = readFlag(readOptions<EthEqualOptions>(options, { partial: true }), "partial");

    const comparison = new Comparison(isPartial);
    comparison.compare(subject, expected, Path.comparing(subject, expected));
    const { differences } = comparison;
    return {
      holds: differences.total === 0,
      expectation(to) {
        const received = differences.hasSecret() ? showAsPrivateKey(subject) : showCompared(subject, expected);
        return `${received} ${to} ${isPartial ? "match" : "deeply equal"} ${showCompared(expected, subject)}`;
      },
      whyNot: () => [
        ...describeOrigin(subject, comparison.differingKeys),
        ...comparison.orderHints(),
        ...differences.lines(),
      ],
    };
  },
};
