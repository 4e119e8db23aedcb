// An outcome's `calls` and `returnValue`.
import type { Call } from "../../../types/transactions";
import { unwrap } from "../../clients/values";
import { LABELS } from "../../core/execution";
import { Misuse } from "../../inputs/misuse";
import { readSource } from "../../inputs/source";
import { labelsOf, withLabels } from "../../report/labels";
import type { Result } from "../action";
import { nameOf } from "../block";
import {
  failureLines,
  type OutcomeWithResult,
  RESULT,
  readMined,
  refuseSurplusArguments,
  refuseUserOperation,
} from "../reader";
import { explainMisuse } from "../rejection";
import { calledFunction, decodeOutput } from "./return-value";
import { askAhead, type Traced, trace } from "./traced";

const traces = new WeakMap<Result, Promise<Traced>>();
const lists = new WeakMap<Result, Promise<Call[]>>();

/** A rejection is not kept, because the node may answer the next time. */
function once<Value>(
  cache: WeakMap<Result, Promise<Value>>,
  { [RESULT]: result }: OutcomeWithResult,
  read: () => Promise<Value>,
): Promise<Value> {
  const reading = cache.get(result) ?? read();
  cache.set(result, reading);
  reading.catch(() => cache.delete(result));
  return reading;
}

function tracedOf(outcome: OutcomeWithResult, given: readonly unknown[]): Promise<Traced> {
  return once(traces, outcome, () => {
    const askedAhead = askAhead(outcome[RESULT]);
    return readMined(outcome, given, (mined) => trace(mined, askedAhead));
  });
}

async function listOf(outcome: OutcomeWithResult, given: readonly unknown[]): Promise<Call[]> {
  const { calls } = await tracedOf(outcome, given);
  // A snapshot may have been restored since the first trace, so the second needs its own check of the block.
  return Array.isArray(calls) ? calls : once(lists, outcome, () => readMined(outcome, given, calls));
}

export function calls(outcome: OutcomeWithResult, args: readonly unknown[]): Promise<Call[]> {
  return explainMisuse("Cannot read calls", async () => {
    refuseSurplusArguments(args, 0);
    refuseUserOperation(outcome, [], "trace");
    // Each reader gets a copy, which it may sort or change. The hidden members give a message the outcome's names.
    const copy = (await listOf(outcome, [])).map((call) => ({ ...call }));
    return Object.defineProperties(copy, {
      [LABELS]: { value: labelsOf(outcome) },
      [RESULT]: { value: outcome[RESULT] },
    });
  });
}

export function returnValue(outcome: OutcomeWithResult, args: readonly unknown[]): Promise<unknown> {
  return explainMisuse("Cannot read returnValue", async () => {
    refuseSurplusArguments(args, 1);
    const given = [unwrap(args[0])];
    const source = readSource(given[0], "the source");
    const { ending } = outcome[RESULT];
    if (ending.status === "reverted" || ending.status === "halted") {
      throw new Misuse("the action failed", failureLines(outcome, [source]));
    }
    if (ending.status === "returned") {
      throw new Misuse("nothing was mined", ["What a read returned is in outcome.value."]);
    }
    refuseUserOperation(outcome, [], "trace");

    const { outermost } = await tracedOf(outcome, given);
    const labels = labelsOf(outcome);
    const called = withLabels(labels, () => calledFunction(outermost, source));
    const output = outermost.output ?? (await listOf(outcome, given))[0].output;
    const noCodeAt = "noCodeAt" in ending && ending.noCodeAt;
    return decodeOutput(called, output, noCodeAt ? [`There is no code at ${nameOf(noCodeAt, labels)}.`] : []);
  });
}
