// Hardhat's matchers take an outcome for a value that a call returned, so `not.reverted` would pass on a revert.
// The plain Chai plugin wraps each of them. It answers when the subject is an outcome, and leaves the rest to Hardhat.
import type { Outcome } from "../../../types/transactions";
import { isOutcome } from "../../core/execution";
import { isObject, isThenable, tagOf } from "../../core/objects";
import { Misuse } from "../../inputs/misuse";
import { type Assertion, assertEventually, captureCallSite, type Flags, makeAwaitable } from "../chai-assertion";
import { HARDHAT_NAMES, type HardhatName, isPropertyName } from "./calls";
import { assertCall, type ChainedAssertion, handled, type Mode } from "./driver";

const IS_GUARDED = Symbol.for("eth-matchers.guarded");

type Guarded = ChainedAssertion &
  Assertion<{
    /** For a subject that is a Promise: the flags of our own chain, once its calls so far have passed. */
    ourChain?: Promise<Flags | undefined>;
    markAwaited?(): void;
  }>;
type HardhatsMatcher = (this: Guarded, ...args: unknown[]) => unknown;

/** Hardhat hides an unhandled rejection. So a failure that nobody awaits is thrown as an uncaught exception. */
function throwIfUnawaited(verdict: Promise<unknown>): () => void {
  let isAwaited = false;
  verdict.catch((error) =>
    setTimeout(() => {
      if (!isAwaited) throw error;
    }),
  );
  return () => {
    isAwaited = true;
  };
}

const ON_OUTCOMES: Mode = {
  outcomeOf: (subject) => subject as Outcome,
  balanceCheckFor() {
    throw new Misuse("Hardhat's balance matchers do not take an outcome", [
      "Check await outcome.etherChange(account) or await outcome.tokenChange(token, account).",
    ]);
  },
  watch: (_name, _site, verdict) => throwIfUnawaited(verdict),
};

/** If the subject gives an outcome, our chain gets it. Hardhat's gets a rejection, so that its matcher gives up. */
function divertOutcome(flags: Flags): Promise<Flags | undefined> {
  const subject = flags.object as Promise<unknown>;
  flags.object = subject.then((value) => (isOutcome(value) ? Promise.reject(new Error("It is an outcome")) : value));
  return subject.then(
    (value) => (isOutcome(value) ? { object: value, message: flags.message } : undefined),
    () => undefined,
  );
}

/** Lets Hardhat's matcher run, and replaces its verdict if the Promise turns out to give an outcome. */
function assertBoth(
  chai: Chai.ChaiStatic,
  assertion: Guarded,
  name: HardhatName,
  args: unknown[],
  hardhats: HardhatsMatcher,
): unknown {
  const flags = assertion.__flags;
  const site = captureCallSite(flags);
  const { negate } = flags;
  const earlier = flags.ourChain ?? divertOutcome(flags);
  const result = hardhats.apply(assertion, args);
  if (!isThenable(assertion)) return result;

  const theirs = handled(new Promise(assertion.then));
  flags.ourChain = earlier.then(async (ourFlags) => {
    if (!ourFlags) return undefined;
    const ours = { __flags: Object.assign(ourFlags, { negate }) };
    assertCall(chai, ON_OUTCOMES, ours, name, args, site);
    await ours;
    return ourFlags;
  });
  flags.markAwaited?.();
  flags.markAwaited = throwIfUnawaited(flags.ourChain);
  const verdict = flags.ourChain.then((ourFlags) => (ourFlags ? undefined : theirs));
  makeAwaitable(assertion, verdict, flags.markAwaited);
  return result;
}

function guard(chai: Chai.ChaiStatic, name: HardhatName, hardhats: HardhatsMatcher): HardhatsMatcher {
  return function guarded(...args) {
    const { object: subject, eventually } = this.__flags;
    if (eventually) assertEventually(this, () => guarded.apply(this, args));
    else if (isOutcome(subject)) assertCall(chai, ON_OUTCOMES, this, name, args);
    else if (isObject(subject) && tagOf(subject) === "Promise") return assertBoth(chai, this, name, args, hardhats);
    else return hardhats.apply(this, args);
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
