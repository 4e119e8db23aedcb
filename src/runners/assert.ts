// `ethAssert`: every matcher of the table as a plain function, for `node:test` and other runners with no `expect`.
import type { Options } from "../../types/values";
import { table } from "../matchers";
import { withFramesOnce } from "../report/frames";
import { createJudge, type Judge } from "./judge";
import { readSettings } from "./settings";

type Assertion = (subject: unknown, ...args: unknown[]) => void;
type Assertions = Record<string, Assertion>;
type EthAssert = Assertions & { not: Assertions };

// With the class of `node:assert`, reporters would print an empty `actual` and `expected` under every message.
export class AssertionError extends Error {
  // Without this member, Jest takes the error for a comparison, and prints "Expected value undefined".
  readonly operator = "fail";
}
AssertionError.prototype.name = "AssertionError";

function toAssertion(judge: Judge, negated: boolean): Assertion {
  return function assertion(subject, ...args) {
    const failure = judge(subject, args, negated);
    if (!failure) return;
    const error = new AssertionError(failure());
    Error.captureStackTrace(error, assertion);
    throw withFramesOnce(error);
  };
}

export function createEthAssert(options?: Options): EthAssert {
  const settings = readSettings(options);
  const assertions = (negated: boolean): Assertions =>
    Object.fromEntries(
      table.flatMap(({ chai, matcher }) =>
        chai.map((name) => [name, toAssertion(createJudge(matcher, name, settings), negated)]),
      ),
    );
  return Object.assign(assertions(false), { not: assertions(true) });
}

export const ethAssert: EthAssert = createEthAssert();
