// Hardhat's matchers take an outcome for a value that a call returned, so `not.reverted` would pass on a revert.
// The guard wraps each of them. It answers when the subject is an outcome, and leaves any other subject to Hardhat.
import type { Outcome } from "../../../types/transactions";
import { isOutcome } from "../../core/execution";
import { isObject, isThenable, tagOf } from "../../core/objects";
import { Misuse } from "../../inputs/misuse";
import {
  type Assertion,
  assertEventually,
  type CallSite,
  captureCallSite,
  type Flags,
  holdEventually,
  makeAwaitable,
  toAssertionError,
} from "../chai-assertion";
import { misuseFailure } from "../judge";
import { awaitValue, needsAwait } from "./arguments";
import {
  type CallFlags,
  HARDHAT_NAMES,
  type HardhatCall,
  type HardhatName,
  isPropertyName,
  judgeCall,
  readCall,
} from "./calls";
import { checkFor } from "./checks";

const IS_GUARDED = Symbol.for("eth-matchers.guarded");

/** What is known of a subject that is a Promise. */
interface Watched {
  /** Set once the Promise has given an outcome. */
  outcome?: Outcome;
}

interface GuardFlags extends CallFlags {
  watched?: Watched;
  /** The verdict of the calls so far, if one of them had to wait. */
  pendingVerdict?: Promise<unknown>;
  /** True while the chain's last call has not been awaited. */
  isUnawaited?: boolean;
}

type Guarded = Assertion<GuardFlags>;
type HardhatsMatcher = (this: Guarded, ...args: unknown[]) => unknown;

/** Throws at once if it can. Gives a Promise only if a value of `withArgs` must be awaited. */
type OutcomeAssert = (outcome: Outcome, site?: CallSite) => Promise<void> | undefined;

/** Reads the call now, while Chai's flags still describe this place in the chain. A misuse is thrown only for an outcome. */
function prepareAssert(
  chai: Chai.ChaiStatic,
  flags: Flags & GuardFlags,
  name: HardhatName,
  args: unknown[],
): OutcomeAssert {
  let call: HardhatCall;
  try {
    call = readCall(name, args, flags);
  } catch (thrown) {
    return (_outcome, site) => {
      throw toAssertionError(chai, flags, misuseFailure(name, thrown), site);
    };
  }

  function assert(outcome: Outcome, withArgs: readonly unknown[] | undefined, site?: CallSite): undefined {
    const failure = judgeCall(call, outcome, () => {
      const check = checkFor(call);
      if (check) return check(outcome, withArgs);
      throw new Misuse("Hardhat's balance matchers do not take an outcome", [
        "Check await outcome.etherChange(account) or await outcome.tokenChange(token, account).",
      ]);
    });
    if (failure) throw toAssertionError(chai, flags, failure, site);
  }

  return (outcome, site) => {
    if (!call.withArgs?.some(needsAwait)) return assert(outcome, call.withArgs, site);
    const lateSite = site ?? captureCallSite(flags);
    return Promise.all(call.withArgs.map(awaitValue)).then((values) => assert(outcome, values, lateSite));
  };
}

/** Hardhat hides an unhandled rejection. So a failure that nobody awaits is thrown as an uncaught exception. */
function throwIfUnawaited(flags: GuardFlags, verdict: Promise<unknown>): void {
  verdict.catch((error) =>
    setTimeout(() => {
      if (flags.isUnawaited && flags.pendingVerdict === verdict) throw error;
    }),
  );
}

/** Makes the assertion awaitable, and notes whether anyone awaits it. */
function awaitVerdict(assertion: Guarded, verdict: Promise<unknown>): void {
  const flags = assertion.__flags;
  flags.isUnawaited = true;
  makeAwaitable(assertion, verdict, () => {
    flags.isUnawaited = false;
  });
}

/** Judges at once, so a wrong assertion throws whether or not it is awaited. It can still be awaited, as Hardhat's can. */
function answerForOutcome(assertion: Guarded, outcome: Outcome, assert: OutcomeAssert): void {
  const flags = assertion.__flags;
  const pending = assert(outcome);
  // The call comes from an `.eventually` chain, which has a `then` of its own.
  if (flags.eventually === false) {
    if (pending) holdEventually(flags, pending);
    return;
  }
  flags.pendingVerdict = Promise.all([flags.pendingVerdict, pending]).then(() => {});
  throwIfUnawaited(flags, flags.pendingVerdict);
  awaitVerdict(assertion, flags.pendingVerdict);
}

/** Replaces the subject with a Promise that rejects on an outcome, so that Hardhat's matcher gives up on it. */
function watchSubject(flags: Flags): Watched {
  const watched: Watched = {};
  flags.object = (flags.object as Promise<unknown>).then((value) => {
    if (!isOutcome(value)) return value;
    watched.outcome = value as Outcome;
    throw new Error("The subject is an outcome");
  });
  return watched;
}

/** Lets Hardhat's matcher run, and replaces its verdict if the Promise turns out to give an outcome. */
function answerForPromise(assertion: Guarded, callHardhat: () => unknown, prepare: () => OutcomeAssert): unknown {
  const flags = assertion.__flags;
  const site = captureCallSite(flags);
  const { negate } = flags;
  const assert = prepare();
  // Reading the call marks the `.not` as used. The other plugin must find the flag as Chai set it.
  flags.negate = negate;
  flags.watched ??= watchSubject(flags);
  const { watched } = flags;
  const result = callHardhat();
  if (!isThenable(assertion)) return result;

  function answer(outcome: Outcome): Promise<unknown> {
    flags.pendingVerdict = Promise.resolve(flags.pendingVerdict).then(() => assert(outcome, site));
    throwIfUnawaited(flags, flags.pendingVerdict);
    return flags.pendingVerdict;
  }
  const verdict = assertion.then(
    (value) => (watched.outcome ? answer(watched.outcome) : value),
    (error) => (watched.outcome ? answer(watched.outcome) : Promise.reject(error)),
  );
  awaitVerdict(assertion, verdict as Promise<unknown>);
  return result;
}

function guard(chai: Chai.ChaiStatic, name: HardhatName, hardhats: HardhatsMatcher): HardhatsMatcher {
  return function guarded(...args) {
    const flags = this.__flags;
    const subject = flags.object;
    const prepare = (): OutcomeAssert => prepareAssert(chai, flags, name, args);
    const callHardhat = (): unknown => hardhats.apply(this, args);

    if (flags.eventually) assertEventually(this, () => guarded.apply(this, args));
    else if (isOutcome(subject)) answerForOutcome(this, subject as Outcome, prepare());
    else if (isObject(subject) && tagOf(subject) === "Promise") return answerForPromise(this, callHardhat, prepare);
    else return callHardhat();
    return this;
  };
}

/** Guards the matchers that Hardhat has added, and those that it adds later, as Hardhat 3 does. */
export function guardHardhatsMatchers(chai: Chai.ChaiStatic, utils: Chai.ChaiUtils): void {
  const statics = chai.Assertion;
  if (IS_GUARDED in statics) return;
  Object.assign(statics, { [IS_GUARDED]: true });

  function wrap(name: HardhatName): void {
    const overwrite = isPropertyName(name) ? utils.overwriteProperty : utils.overwriteMethod;
    overwrite(statics.prototype, name, (hardhats: HardhatsMatcher) => guard(chai, name, hardhats));
  }
  for (const name of HARDHAT_NAMES) {
    if (name in statics.prototype) wrap(name);
  }
  for (const adder of ["addMethod", "addProperty"] as const) {
    const add = statics[adder];
    statics[adder] = function (this: Chai.AssertionStatic, name: HardhatName, body: () => unknown): void {
      add.call(this, name, body);
      if (HARDHAT_NAMES.includes(name)) wrap(name);
    };
  }
}
