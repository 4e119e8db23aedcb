// Runs a chain of Hardhat's matchers, such as `.to.emit(a, "A").withArgs(1).and.to.emit(b, "B")`.
// The subject becomes one outcome. Each call of the chain waits for the call before it, and then checks that outcome.
import type { Outcome } from "../../types/transactions";
import { isObject, isThenable } from "../core/objects";
import { isMisuse } from "../inputs/misuse";
import type { Verdict } from "../matchers/matcher";
import {
  type Assertion,
  type CallSite,
  captureCallSite,
  framesOf,
  holdEventually,
  makeAwaitable,
  toAssertionError,
} from "../runners/chai-assertion";
import { awaitValue, needsAwait } from "../runners/hardhat-names/arguments";
import {
  type CallFlags,
  type HardhatCall,
  type HardhatName,
  judgeCall,
  readCall,
} from "../runners/hardhat-names/calls";
import { checkFor } from "../runners/hardhat-names/checks";
import { type Failure, misuseFailure } from "../runners/judge";
import { balanceCheckFor } from "./balances";
import { expectAwait } from "./forgotten-await";
import { outcomeOfSubject } from "./subject";

/** The last call of a chain so far. */
interface Link {
  readonly call: HardhatCall;
  readonly site: CallSite;
  readonly outcome: Promise<Outcome>;
  /** Rejects with the first failure of the chain. */
  readonly verdict: Promise<void>;
  /** Call this when the test, or the next link, has taken over the verdict. */
  markAwaited(): void;
  /** Call this when a `withArgs` follows, which checks all that this call checks. */
  skip(): void;
}

export type ChainedAssertion = Assertion<CallFlags & { lastLink?: Link }>;

/** Does the reading that needs a node or an `await`, and gives the rest of the check. */
export type AsyncCheck = (outcome: Outcome) => Promise<() => Verdict>;

/** An unawaited assertion is reported as such, so its rejection must not count as unhandled too. */
function handled<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return promise;
}

function asyncCheckFor(call: HardhatCall): AsyncCheck {
  const check = checkFor(call);
  if (!check) return balanceCheckFor(call);
  const { withArgs } = call;
  const pendingArgs = withArgs?.some(needsAwait) ? handled(Promise.all(withArgs.map(awaitValue))) : undefined;
  return async (outcome) => {
    const values = pendingArgs ? await pendingArgs : withArgs;
    return () => check(outcome, values);
  };
}

/** An error of the client or the node is thrown again as it is, but its stack may not reach the test. */
function addTestLine(error: unknown, site: CallSite): void {
  const [frame] = framesOf(site);
  if (!frame || !isObject(error) || typeof error.stack !== "string" || error.stack.includes(frame)) return;
  Reflect.set(error, "stack", `${error.stack}\n${frame}`);
}

async function findFailure(
  { call, site, outcome: pendingOutcome }: Pick<Link, "call" | "site" | "outcome">,
  check: AsyncCheck,
): Promise<Failure | undefined> {
  try {
    const outcome = await pendingOutcome;
    return judgeCall(call, outcome, await check(outcome));
  } catch (thrown) {
    if (isMisuse(thrown)) return misuseFailure(call.name, thrown);
    addTestLine(thrown, site);
    throw thrown;
  }
}

function addLink(chai: Chai.ChaiStatic, assertion: ChainedAssertion, call: HardhatCall, check: AsyncCheck): Link {
  const flags = assertion.__flags;
  const previous = flags.lastLink;
  const site = previous && call.withArgs ? previous.site : captureCallSite(flags);
  const outcome = previous?.outcome ?? handled(outcomeOfSubject(flags.object, call));
  if (call.withArgs && !previous?.call.withArgs) previous?.skip();

  // A matcher of chai-as-promised, such as `fulfilled`, may have come since the previous link.
  const isAwaitable = flags.eventually === undefined && isThenable(assertion);
  const earlier = isAwaitable ? new Promise(assertion.then) : previous?.verdict;
  let isSkipped = false;
  async function run(): Promise<void> {
    // This also waits if nothing came earlier, so that a `withArgs` can still skip the call.
    await earlier;
    const failure = isSkipped ? undefined : await findFailure({ call, site, outcome }, check);
    if (failure) throw toAssertionError(chai, flags, failure, site);
  }
  return {
    call,
    site,
    outcome,
    verdict: handled(run()),
    markAwaited: expectAwait(call.name, site),
    skip() {
      isSkipped = true;
    },
  };
}

/** Starts the check, and makes the assertion awaitable. A misuse in the arguments is thrown at once. */
export function assertLater(
  chai: Chai.ChaiStatic,
  assertion: ChainedAssertion,
  name: HardhatName,
  args: unknown[],
): void {
  const flags = assertion.__flags;
  flags.lastLink?.markAwaited();
  let call: HardhatCall;
  let check: AsyncCheck;
  try {
    call = readCall(name, args, flags);
    check = asyncCheckFor(call);
  } catch (thrown) {
    // Nothing else will handle a rejection of the subject.
    if (isThenable(flags.object)) flags.object.then(undefined, () => {});
    throw toAssertionError(chai, flags, misuseFailure(name, thrown));
  }

  const link = addLink(chai, assertion, call, check);
  flags.lastLink = link;
  if (flags.eventually === undefined) {
    makeAwaitable(assertion, link.verdict, link.markAwaited);
  } else {
    holdEventually(flags, link.verdict);
    link.markAwaited();
  }
}
