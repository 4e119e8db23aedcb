// Checks that the subject of `succeed` or of an event matcher is a mined transaction, and gives its logs.
import type { Contract } from "../../clients/library";
import { toAccount } from "../../clients/values";
import type { Log, Success } from "../../core/execution";
import { type Execution, readLogs } from "../../inputs/execution";
import { Misuse } from "../../inputs/misuse";
import { describeCalledCode } from "./called-code";
import { describeEnding } from "./ending";

export function refuseRead({ ending }: Execution): void {
  if (ending.status !== "returned") return;
  throw new Misuse("the action gave a value that is not a transaction", [
    "A read or an estimate is not mined, so it has no status and no logs.",
  ]);
}

/** Refuses a transaction whose authorization was skipped, if the sources' events may depend on that account's code. */
function refuseSkippedAuthorization(ending: Success, sources: readonly Contract[]): void {
  const skipped = ending.skipped?.filter(
    ({ account, isCalled }) =>
      isCalled || ending.noCodeAt || sources.some(({ address }) => toAccount(address) === account),
  );
  if (!skipped?.length) return;
  throw new Misuse(
    "the transaction did not run the code of its authorization",
    describeCalledCode({ ...ending, skipped }),
  );
}

/** Refuses a transaction that failed, or whose code did not run: it has no logs, so every check under `.not` would pass. */
export function logsOf(execution: Execution, sources: readonly Contract[]): Log[] {
  refuseRead(execution);
  const { noun, ending, logs } = execution;
  if (ending.status !== "success")
    throw new Misuse(`${noun} failed, so it emitted nothing`, describeEnding(execution, sources));
  refuseSkippedAuthorization(ending, sources);
  return readLogs(logs, "the logs");
}

/** "the transaction to emit", or for an array of logs, "the logs to have". `to` is "to" or "not to". */
export function subjectAndVerb({ noun }: Execution, to: string): string {
  return `${noun} ${to} ${noun === "the logs" ? "have" : "emit"}`;
}
