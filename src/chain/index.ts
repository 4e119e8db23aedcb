// `outcomeOf` and `createOutcomeOf`.
import type { Outcome, OutcomeOptions } from "../../types/transactions";
import type { Send } from "../clients/library";
import { sendThrough } from "../clients/node";
import type { Label } from "../core/execution";
import { isThenable } from "../core/objects";
import { readInteger } from "../inputs/integer";
import { Misuse, refuse } from "../inputs/misuse";
import { readOptions } from "../inputs/options";
import { labelsOf } from "../report/labels";
import { DEFAULT_TIMEOUT, resultOf, withClient } from "./action";
import { mergeLabels, readLabels } from "./labels";
import { ChainNode, PASS_A_CLIENT } from "./node";
import { toOutcome } from "./outcome";
import { refuseSurplusArguments, resultOfOutcome } from "./reader";
import { explainMisuse, explainMisuseSync } from "./rejection";

type OutcomeOf = (action: unknown, options?: unknown) => Promise<Outcome>;

interface Settings {
  readonly send?: Send;
  readonly timeout: number;
  readonly labels: readonly Label[];
}

const DEFAULTS: Settings = { timeout: DEFAULT_TIMEOUT, labels: [] };
/** `setTimeout` fires at once if it is given a longer delay. */
const MAX_TIMEOUT = 2n ** 31n - 1n;

function readClient(client: unknown): Send {
  return sendThrough(client) ?? refuse(client, "the client", "one that sends JSON-RPC requests", [PASS_A_CLIENT]);
}

function readSettings(options: unknown, defaults: Settings): Settings {
  if (sendThrough(options)) throw new Misuse("the options argument is a client", ["Pass it as { client }."]);
  const { client, timeout, labels } = readOptions(options as OutcomeOptions, {
    client: true,
    timeout: true,
    labels: true,
  });
  return {
    timeout: timeout === undefined ? defaults.timeout : Number(readInteger(timeout, "the timeout", 1n, MAX_TIMEOUT)),
    send: client === undefined ? defaults.send : readClient(client),
    labels: mergeLabels(defaults.labels, readLabels(labels)),
  };
}

async function readOutcome(action: unknown, { send, timeout, labels }: Settings): Promise<Outcome> {
  const context = { timeout, node: send && new ChainNode(send, timeout) };
  const result = resultOfOutcome(action) ?? (await resultOf(action, context));
  // An action that is, or resolves to, an outcome keeps all that it has. It can gain a client and labels.
  const outcome = resultOfOutcome(action) ? action : result.value;
  const known = resultOfOutcome(outcome);
  if (!known) return toOutcome(result, labels);
  if (!send && labels.length === 0) return outcome as Outcome;
  return toOutcome(send ? await withClient(known, context) : known, mergeLabels(labelsOf(outcome), labels));
}

function outcomeOfWith(defaults: Settings): OutcomeOf {
  return function outcomeOf(...args) {
    const [action, options] = args;
    // If the options are refused, nothing else will handle the action's rejection.
    // A thenable without `catch` is left alone, because it may start its work at each call of `then`.
    if (isThenable(action) && "catch" in action) action.then(undefined, () => {});
    return explainMisuse("Cannot get the outcome", () => {
      refuseSurplusArguments(args, 2);
      return readOutcome(action, readSettings(options, defaults));
    });
  };
}

export const outcomeOf: OutcomeOf = outcomeOfWith(DEFAULTS);

/** Gives an `outcomeOf` that has these options as its defaults. Bad options throw here, and not at the first call. */
export function createOutcomeOf(...args: [options?: unknown]): OutcomeOf {
  return explainMisuseSync("Cannot create outcomeOf", () => {
    refuseSurplusArguments(args, 1);
    return outcomeOfWith(readSettings(args[0], DEFAULTS));
  });
}
