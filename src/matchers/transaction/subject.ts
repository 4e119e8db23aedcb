// Checks that the subject of `succeed` or of an event matcher is a mined transaction, and gives its logs.
import type { Contract } from "../../clients/library";
import type { Log } from "../../core/execution";
import { type Execution, readLogs } from "../../inputs/execution";
import { Misuse } from "../../inputs/misuse";
import { describeEnding } from "./ending";

export function refuseRead({ ending }: Execution): void {
  if (ending.status !== "returned") return;
  throw new Misuse("the action gave a value that is not a transaction", [
    "A read or an estimate is not mined, so it has no status and no logs.",
  ]);
}

/** Refuses a failed transaction: it has no logs, so every check under `.not` would pass on it. */
export function logsOf(execution: Execution, sources: readonly Contract[]): Log[] {
  refuseRead(execution);
  if (execution.ending.status === "success") return readLogs(execution.logs, "the logs");
  throw new Misuse(`${execution.noun} failed, so it emitted nothing`, describeEnding(execution, sources));
}

/** "the transaction to emit", or for an array of logs, "the logs to have". `to` is "to" or "not to". */
export function subjectAndVerb({ noun }: Execution, to: string): string {
  return `${noun} ${to} ${noun === "the logs" ? "have" : "emit"}`;
}
