import { Misuse } from "../../inputs/misuse";
import { readFlag, readOptions } from "../../inputs/options";
import { describeOrigin } from "../../report/origin";
import { Path } from "../../report/path";
import { showCompared } from "../../report/show";
import type { Check } from "../matcher";
import { dependsOnSubject } from "./accounts";
import { Comparison } from "./comparison";
import { ShapeReader } from "./shapes";

export interface EthEqualOptions {
  /** Ignore members that the expected value leaves out, at any depth. Arrays still need all their items. */
  partial?: boolean | undefined;
}

/**
 * Asserts deep equality, comparing hex as bytes, integers by value and signers by address.
 * A function in `expected` is a predicate.
 * @example expect({ id: 7n, owner: wallet.address }).ethEqual({ id: 7, owner: wallet })
 */
export function ethEqual(expected: unknown, options?: EthEqualOptions): Check {
  // biome-ignore lint/complexity/noArguments: an explicit `undefined` is a value like any other
  if (arguments.length === 0) throw new Misuse("the expected value is missing");
  const isPartial = readFlag(readOptions(options, { partial: true }), "partial");
  new ShapeReader("the expected value").validate(expected, Path.comparing(undefined, expected), dependsOnSubject);
  return (subject) => {
    const comparison = new Comparison(isPartial);
    comparison.compare(subject, expected, Path.comparing(subject, expected));
    const { differences } = comparison;
    return {
      holds: differences.total === 0,
      expectation: (to) =>
        `${differences.showWhole(subject, expected)} ${to} ${isPartial ? "match" : "deeply equal"} ${showCompared(expected, subject)}`,
      whyNot: () => [
        ...describeOrigin(subject, comparison.differingKeys),
        ...comparison.orderHints(),
        ...differences.lines(),
      ],
    };
  };
}
