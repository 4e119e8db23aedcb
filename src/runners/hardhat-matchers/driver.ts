// Runs a Chai chain of Hardhat's matchers, such as `.to.emit(a, "A").withArgs(1).and.to.emit(b, "B")`.
// The subject becomes one outcome. Each call of the chain waits for the call before it, and then checks that outcome.
import type { Outcome } from "../../../types/transactions";
import { isThenable } from "../../core/objects";
import {
  type Assertion,
  type CallSite,
  captureCallSite,
  holdEventually,
  makeAwaitable,
  toAssertionError,
} from "../chai-assertion";
import { awaitValue, needsAwait } from "./arguments";
import { type CallFlags, type HardhatCall, type HardhatName, readCall } from "./calls";
import { type Check, checkFor } from "./checks";
import { type AsyncCheck, judgeCall, judgeCallLater, misuseOfCall } from "./judge-call";

/** What differs between `replace.ts` and `guard.ts`. */
export interface Mode {
  /** An outcome that does not come in a Promise is judged at once, unless a value of `withArgs` must be awaited. */
  outcomeOf(subject: unknown, call: HardhatCall): Outcome | Promise<Outcome>;
  balanceCheckFor(call: HardhatCall): AsyncCheck;
  /** Deals with a verdict that nobody awaits. Gives the function to call when somebody does. */
  watch(name: string, site: CallSite, verdict: Promise<unknown>): () => void;
}

/** The last call of a chain so far. */
interface Link {
  readonly call: HardhatCall;
  readonly site: CallSite;
  readonly outcome: Outcome | Promise<Outcome>;
  /** Rejects with the first failure of the chain. */
  verdict?: Promise<void>;
  /** Call this when the test, or the next link, has taken over the verdict. */
  markAwaited?(): void;
  /** True if the call needs no more judging. */
  isDone?: boolean;
}

/** A matcher that Waffle has and Hardhat lacks. */
const WAFFLES_NAME = "calledOnContract";

export type ChainedAssertion = Assertion<CallFlags & { lastLink?: Link }>;

/** An unawaited assertion is reported as such, so its rejection must not count as unhandled too. */
export function handled<Value>(value: Value): Value {
  if (isThenable(value)) value.then(undefined, () => {});
  return value;
}

function withAwaitedArgs(check: Check, withArgs: readonly unknown[] | undefined): AsyncCheck {
  const pending = withArgs?.some(needsAwait) ? handled(Promise.all(withArgs.map(awaitValue))) : withArgs;
  return async (outcome) => {
    const values = await pending;
    return () => check(outcome, values);
  };
}

/**
 * Starts the check, and makes the assertion awaitable. A misuse in the arguments is thrown at once.
 * Pass `lateSite` if the test's own call has already returned.
 */
export function assertCall(
  chai: Chai.ChaiStatic,
  mode: Mode,
  assertion: ChainedAssertion,
  name: HardhatName,
  args: unknown[],
  lateSite?: CallSite,
): void {
  const flags = assertion.__flags;
  const previous = flags.lastLink;
  previous?.markAwaited?.();
  const site = previous && name === "withArgs" ? previous.site : (lateSite ?? captureCallSite(flags));

  let call: HardhatCall;
  let check: Check | undefined;
  let asyncCheck: AsyncCheck;
  try {
    call = readCall(name, args, flags, WAFFLES_NAME in chai.Assertion.prototype ? "waffle" : "hardhat");
    check = checkFor(call);
    asyncCheck = check ? withAwaitedArgs(check, call.withArgs) : mode.balanceCheckFor(call);
  } catch (thrown) {
    handled(flags.object);
    // The test has its failure now, and will not wait for that of an earlier call.
    if (previous) previous.isDone = true;
    throw toAssertionError(chai, flags, misuseOfCall(name, thrown), lateSite);
  }

  const outcome = previous?.outcome ?? handled(mode.outcomeOf(flags.object, call));
  const link: Link = { call, site, outcome };
  // `withArgs` checks all that the call before it checks.
  if (previous && call.withArgs && !previous.call.withArgs) previous.isDone = true;
  if (check && !isThenable(outcome) && !call.withArgs?.some(needsAwait)) {
    const failure = judgeCall(call, outcome, () => check(outcome, call.withArgs));
    if (failure) throw toAssertionError(chai, flags, failure, lateSite);
    link.isDone = true;
  }

  // A matcher of chai-as-promised, such as `fulfilled`, may have come since the previous link.
  const isAwaitable = flags.eventually === undefined && isThenable(assertion);
  const earlier = isAwaitable ? new Promise(assertion.then) : previous?.verdict;
  async function run(): Promise<void> {
    // This also waits if nothing came earlier, so that a `withArgs` can still take over.
    await earlier;
    const failure = link.isDone ? undefined : await judgeCallLater(call, outcome, asyncCheck, site);
    if (failure) throw toAssertionError(chai, flags, failure, site);
  }
  flags.lastLink = link;
  link.verdict = handled(run());
  if (flags.eventually === undefined) {
    link.markAwaited = mode.watch(call.name, site, link.verdict);
    makeAwaitable(assertion, link.verdict, link.markAwaited);
  } else {
    holdEventually(flags, link.verdict);
  }
}
