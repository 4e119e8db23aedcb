import type { Outcome } from "../../types/transactions";
import { sendThrough } from "../clients/node";
import { ENDING } from "../core/execution";
import { isObject, isThenable } from "../core/objects";
import { readInteger } from "../inputs/integer";
import { Misuse, refuse } from "../inputs/misuse";
import { readOptions } from "../inputs/options";
import { showUnlessClient } from "../report/error-text";
import { type Context, resultOf } from "./action";
import { ChainNode, PASS_A_CLIENT } from "./node";
import { toOutcome } from "./outcome";
import { explaining } from "./rejection";

const DEFAULT_TIMEOUT = 20_000;
/** A timer that is set for longer fires at once. */
const MAX_TIMEOUT = 2n ** 31n - 1n;

function readContext(options: unknown): Context {
  if (sendThrough(options)) throw new Misuse("the options argument is a client", ["Pass it as { client }."]);
  const { client, timeout: given = DEFAULT_TIMEOUT } = readOptions(options, ["client", "timeout"]);
  const timeout = Number(readInteger(given, "the timeout", 1n, MAX_TIMEOUT));
  if (client === undefined) return { timeout };
  const send =
    sendThrough(client) ??
    refuse(client, "the client", "one that sends JSON-RPC requests", [PASS_A_CLIENT], showUnlessClient);
  return { timeout, node: new ChainNode(send, timeout) };
}

export function outcomeOf(action: unknown, options?: unknown): Promise<Outcome> {
  // If the options are refused, no one else will handle the action's rejection.
  if (isThenable(action) && "catch" in action) action.then(undefined, () => {});
  return explaining("Cannot get the outcome", async () => {
    const context = readContext(options);
    if (!isObject(action) || !Object.hasOwn(action, ENDING)) return toOutcome(await resultOf(action, context));
    // An outcome is read again only to give it a client.
    return context.node && action.hash
      ? toOutcome(await resultOf(action.hash, context))
      : (action as unknown as Outcome);
  });
}
