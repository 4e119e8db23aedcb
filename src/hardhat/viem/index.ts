// `viem.assertions`, with the methods and signatures of Hardhat's own plugin.
import { withFramesOnce } from "../../report/frames";
import { AssertionError } from "../../runners/assert";
import { type CallSite, framesOf } from "../../runners/chai-assertion";
import { judgeCallLater } from "../../runners/hardhat-matchers/judge-call";
import { outcomeOfSubject } from "../../runners/hardhat-matchers/subject";
import { expectAwait } from "../forgotten-await";
import { METHODS } from "./checks";

/** `await` does not call the `then` of a plain Promise. It does call that of a subclass. */
class Assertion extends Promise<void> {
  static override readonly [Symbol.species] = Promise;
  markAwaited?: () => void;

  // biome-ignore lint/suspicious/noThenProperty: the assertion is meant to be awaited
  override then<Passed, Failed>(...handlers: Parameters<Promise<void>["then"]>): Promise<Passed | Failed> {
    this.markAwaited?.();
    return super.then(...handlers) as Promise<Passed | Failed>;
  }
}

async function judge(client: object, name: string, [subject, ...args]: unknown[], site: CallSite): Promise<void> {
  // As in Hardhat's plugin, the transaction ends before the arguments are read. So it cannot run into the next test.
  const kind = name.startsWith("revert") ? "revert" : "emit";
  const pending = outcomeOfSubject(subject, { name: kind, args: [], client, isNegated: false });
  const check = (outcome: Awaited<typeof pending>) => METHODS[name](outcome, ...args);
  const failure = await judgeCallLater({ name, isNegated: false }, pending, check, site);
  if (!failure) return;
  const error = new AssertionError(failure());
  error.stack = [`${error.name}: ${error.message}`, ...framesOf(site)].join("\n");
  throw withFramesOnce(error);
}

function methodFor(client: object, name: string): (...args: unknown[]) => Promise<void> {
  return function method(...args) {
    const site = {};
    Error.captureStackTrace(site, method);
    const verdict = judge(client, name, args, site);
    const assertion = new Assertion((resolve, reject) => verdict.then(resolve, reject));
    // The watch reports a failure that nobody awaits, so it must not count as unhandled too.
    assertion.catch(() => {});
    assertion.markAwaited = expectAwait(name, site, verdict);
    return assertion;
  };
}

/** A method that a later version of Hardhat's plugin adds stays Hardhat's. */
export function replaceViemAssertions(assertions: object, client: object): void {
  for (const name of Object.keys(METHODS)) Object.assign(assertions, { [name]: methodFor(client, name) });
}
