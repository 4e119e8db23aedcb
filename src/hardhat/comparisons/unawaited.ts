// A Promise equals no value, so `expect(vault.total()).not.to.equal(0)` passes whatever the total is. It is refused.
import { isThenable } from "../../core/objects";
import { refusePromise } from "../../inputs/misuse";
import { type Flags, toAssertionError } from "../../runners/chai-assertion";
import { misuseFailure } from "../../runners/judge";
import { type Kind, operandCount } from "./comparison";

export function isPromise(value: unknown): boolean {
  // Every passing assertion comes here. A call of `isObject`, in another file of the build, would show in its time.
  if (typeof value !== "object" || value === null) return false;
  try {
    // `in` comes first, because viem's `contract.read` is a Proxy that gives a function for any name, even `then`.
    return "then" in value && isThenable(value);
  } catch {
    // Chai alone might never have read this value, so a Proxy or a getter that throws must change no verdict.
    return false;
  }
}

const itemsIn = (value: unknown): unknown[] => (Array.isArray(value) || value instanceof Set ? [...value] : []);

/** The Promise that is compared with something other than a Promise, and what a message calls it. */
function findUnawaited(
  subject: unknown,
  kind: Kind | undefined,
  args: readonly unknown[],
): [unknown, string] | undefined {
  const isInList = (kind === "oneOf" || kind === "members") && Array.isArray(args[0]);
  const expected = (isInList ? (args[0] as unknown[]) : args).find(isPromise);
  if (isPromise(subject)) return expected ? undefined : [subject, "the subject"];
  if (!expected || ((kind === "include" || kind === "members") && itemsIn(subject).some(isPromise))) return undefined;
  return [expected, isInList ? "an expected item" : "the expected value"];
}

/** `name` is the word that the test wrote. A property such as `ok` has no `kind` and no `args`. */
export function unawaitedError(
  chai: Chai.ChaiStatic,
  name: string,
  flags: Flags,
  kind?: Kind,
  args: readonly unknown[] = [],
): Error | undefined {
  const unawaited = flags.eventually === undefined && findUnawaited(flags.object, kind, args);
  try {
    if (unawaited) refusePromise(...unawaited);
    return undefined;
  } catch (misuse) {
    const message = (kind && args[operandCount(kind)]) ?? flags.message;
    return toAssertionError(chai, { ...flags, message }, misuseFailure(name, misuse));
  }
}
