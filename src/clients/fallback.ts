// ethers' FallbackProvider cannot send raw JSON-RPC requests, so they go to the providers behind it.
import { sleep } from "../core/timers";
import { findingsIn, temporaryErrorKind } from "./error";
import type { Send } from "./library";

/** In ms. How long the other providers are waited for, once one has answered with `null` or with an error. */
const STALL_TIMEOUT = 400;

/** Prefers a revert or halt, then a temporary error that is worth a retry, and then any other, such as no connection. */
function mostUsefulError(errors: readonly unknown[]): unknown {
  return errors.find((error) => findingsIn(error).failure) ?? errors.find(temporaryErrorKind) ?? errors[0];
}

/** Sends each request to all the providers, and gives the first result that is not `null`. */
export function sendToAny(senders: readonly Send[]): Send {
  return async (method, params) => {
    const errors: unknown[] = [];
    let hasNull = false;
    const result = await new Promise((resolve) => {
      const requests = senders.map(async (send) => {
        try {
          const answer = await send(method, params);
          if (answer === null) hasNull = true;
          else return resolve(answer);
        } catch (error) {
          errors.push(error);
        }
        sleep(STALL_TIMEOUT).then(() => resolve(null));
      });
      Promise.all(requests).then(() => resolve(null));
    });
    if (result !== null || hasNull) return result;
    throw mostUsefulError(errors);
  };
}
