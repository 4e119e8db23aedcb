// A bundle of user operations, or a Safe, catches the failure of the call that it makes and only logs it.
// The transaction succeeds, so a message has to point the failure out.
import type { Contract } from "../../clients/library";
import { decodeHex, type Hex } from "../../core/hex";
import type { Execution } from "../../inputs/execution";
import {
  BECAUSE_OF_PREFUND,
  findEvents,
  hadPrefundTooLow,
  loggedRevertData,
  PREFUND_TOO_LOW_EVENT,
  REVERT_REASON_EVENTS,
} from "../../inputs/user-operation";
import { count } from "../../report/text";
import { describeCalledCode } from "./called-code";
import { KnownErrors } from "./known-errors";
import { describeRevertData } from "./revert-data";
import { showAddress } from "./show-address";

const MAX_DESCRIBED = 3;

const USER_OPERATION =
  "event UserOperationEvent(bytes32 indexed userOpHash, address indexed sender, address indexed paymaster, uint256 nonce, bool success, uint256 actualGasCost, uint256 actualGasUsed)";
/** Safe 1.4 indexes the hash, and Safe 1.3 does not. */
const SAFE_FAILURES = [
  "event ExecutionFailure(bytes32 indexed txHash, uint256 payment)",
  "event ExecutionFailure(bytes32 txHash, uint256 payment)",
  "event ExecutionFromModuleFailure(address indexed module)",
];

/** An ABI of these events, so that a failure's list of logs can decode them. */
export const INNER_FAILURE_EVENTS: Contract = {
  abi: [USER_OPERATION, ...REVERT_REASON_EVENTS, PREFUND_TOO_LOW_EVENT, ...SAFE_FAILURES],
};

function describeUserOperations(logs: readonly unknown[], sources: readonly Contract[]): string[] {
  const failed = findEvents(logs, [USER_OPERATION]).filter(({ values: [, , , , success] }) => !success);
  const known = new KnownErrors(sources, undefined);
  const lines = failed.slice(0, MAX_DESCRIBED).flatMap(({ values: [hash, sender] }) => {
    const start = `In the transaction, a user operation of ${showAddress(sender)}`;
    const reason = loggedRevertData(logs, hash);
    if (reason === undefined) {
      return [
        hadPrefundTooLow(logs, hash)
          ? `${start} failed ${BECAUSE_OF_PREFUND}.`
          : `${start} failed, and logged no reason.`,
      ];
    }
    const [cause, ...more] = describeRevertData(decodeHex(reason as Hex), known);
    return [`${start} reverted with ${cause}.`, ...more];
  });
  const others = failed.length - MAX_DESCRIBED;
  return others > 0 ? [...lines, `${count(others, "more user operation")} failed.`] : lines;
}

function describeSafeCalls(logs: readonly unknown[]): string[] {
  const safes = new Set(findEvents(logs, SAFE_FAILURES).map(({ log }) => showAddress(log.address)));
  return [...safes]
    .slice(0, MAX_DESCRIBED)
    .map((safe) => `In the transaction, a call by the Safe ${safe} failed. A Safe logs no reason.`);
}

/** What went wrong in a transaction that succeeded. */
export function describeInnerFailures({ ending, logs }: Execution, sources: readonly Contract[]): string[] {
  return [...describeCalledCode(ending), ...describeUserOperations(logs, sources), ...describeSafeCalls(logs)];
}
