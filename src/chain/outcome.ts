// The object that `outcomeOf` gives, with its readers.
import type { Outcome } from "../../types/transactions";
import { unwrap } from "../clients/values";
import { checksummed } from "../core/address";
import { ENDING, LABELS, type Label } from "../core/execution";
import { toHex } from "../core/hex";
import type { Members } from "../core/objects";
import { readLogs } from "../inputs/execution";
import { readEventArguments, readOneEvent } from "../matchers/transaction/event-reader";
import { labelsOf, withLabels } from "../report/labels";
import type { Result } from "./action";
import { etherChange, tokenChange } from "./balances";
import { timestampOf } from "./block";
import { calls, returnValue } from "./calls";
import { type OutcomeWithResult, RESULT, readMined, refuseSurplusArguments } from "./reader";
import { explainMisuse, explainMisuseSync } from "./rejection";

function timestamp(outcome: OutcomeWithResult, args: readonly unknown[]): Promise<bigint> {
  return explainMisuse("Cannot read timestamp", async () => {
    refuseSurplusArguments(args, 0);
    return readMined(outcome, [], timestampOf);
  });
}

function readEvents(outcome: Outcome, reader: "event" | "events", args: readonly unknown[]): unknown {
  return explainMisuseSync(`Cannot read ${reader}`, () => {
    refuseSurplusArguments(args, 3);
    const [source, name, expected] = args.map(unwrap);
    const read = reader === "event" ? readOneEvent : readEventArguments;
    return withLabels(labelsOf(outcome), () => read(outcome, source, name, expected));
  });
}

export function toOutcome(result: Result, labels: readonly Label[] = []): Outcome {
  const { ending, receipt } = result;
  const visible: Members = {
    status: ending.status,
    ...(receipt && {
      hash: receipt.hash,
      gasUsed: receipt.gasUsed,
      fee: receipt.fee,
      logs: readLogs(receipt.logs, "the logs"),
    }),
    ...(ending.status === "reverted" && ending.data && { revertData: toHex(ending.data) }),
  };
  const created = receipt?.contractAddress;
  // These members are not enumerable, so an outcome prints and compares as `visible` does.
  const outcome = Object.defineProperties(visible, {
    [ENDING]: { value: ending },
    [LABELS]: { value: labels },
    [RESULT]: { value: result },
    value: { value: result.value },
    error: { value: result.error },
    blockNumber: { value: receipt?.blockNumber },
    contractAddress: { value: created && checksummed(created) },
    timestamp: { value: (...args: unknown[]) => timestamp(outcome, args) },
    event: { value: (...args: unknown[]) => readEvents(outcome, "event", args) },
    events: { value: (...args: unknown[]) => readEvents(outcome, "events", args) },
    calls: { value: (...args: unknown[]) => calls(outcome, args) },
    returnValue: { value: (...args: unknown[]) => returnValue(outcome, args) },
    etherChange: { value: (...args: unknown[]) => etherChange(outcome, args) },
    tokenChange: { value: (...args: unknown[]) => tokenChange(outcome, args) },
  }) as unknown as OutcomeWithResult;
  return Object.freeze(outcome);
}
