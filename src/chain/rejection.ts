import { isMisuse } from "../inputs/misuse";
import { withoutUrls } from "../report/error-text";
import { composeMessage } from "../report/message";

/** Gives a misuse the form of a matcher's, as a plain error. Any other error is the user's, and stays as it is. */
export async function explaining<Value>(start: string, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (thrown) {
    if (!isMisuse(thrown)) throw thrown;
    const error = new Error(withoutUrls(composeMessage([`${start}: ${thrown.message}`, ...thrown.reasons])));
    Error.captureStackTrace?.(error, explaining);
    throw error;
  }
}
