import type { Contract } from "../../clients/library";
import type { Log } from "../../core/execution";
import { type Execution, readLogs } from "../../inputs/execution";
import { Misuse } from "../../inputs/misuse";
import { itemsIn } from "../../inputs/source";
import { describeEnding } from "./ending";

export function refuseRead({ ending }: Execution): void {
  if (ending.status !== "returned") return;
  throw new Misuse("the action gave a value that is no transaction", [
    "A read or an estimate is not mined, so it has no status and no logs.",
  ]);
}

/** A failed transaction has no logs, so that any check under `.not` would pass on it. */
export function logsOf(execution: Execution, sources: readonly Contract[]): Log[] {
  refuseRead(execution);
  const { noun, ending, logs } = execution;
  if (ending.status === "success") return readLogs(logs, "the logs");
  const errors = sources.flatMap((source) => itemsIn(source, "error"));
  throw new Misuse(`${noun} failed, so it emitted nothing`, describeEnding(ending, errors));
}
