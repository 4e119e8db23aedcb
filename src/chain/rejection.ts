// Turns a misuse into the plain error that `outcomeOf` and its readers throw.
import { isMisuse } from "../inputs/misuse";
import { withFramesOnce } from "../report/frames";
import { composeMessage } from "../report/message";
import { withoutUrls } from "../report/secrets";

/** Any error but a misuse is the user's own, and stays as it is. `caller` is left out of the stack. */
function toPlainError(thrown: unknown, prefix: string, caller: (...args: never[]) => unknown): unknown {
  if (!isMisuse(thrown)) return thrown;
  const error = new Error(withoutUrls(composeMessage([`${prefix}: ${thrown.message}`, ...thrown.reasons])));
  // Older versions of Firefox and Safari lack this method.
  Error.captureStackTrace?.(error, caller);
  return withFramesOnce(error);
}

/** Runs `work`. A misuse in it rejects with a message that starts with `prefix`, such as "Cannot read etherChange". */
export async function explainMisuse<Value>(prefix: string, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (thrown) {
    throw toPlainError(thrown, prefix, explainMisuse);
  }
}

/** The same for work that does not await. */
export function explainMisuseSync<Value>(prefix: string, work: () => Value): Value {
  try {
    return work();
  } catch (thrown) {
    throw toPlainError(thrown, prefix, explainMisuseSync);
  }
}

/** For `catch`, where a misuse only means that there is no answer. */
export function ignoreMisuse(thrown: unknown): undefined {
  if (!isMisuse(thrown)) throw thrown;
}
