// How an ERC-4337 user operation ended. The status of the transaction that bundled it does not tell.
import type { UserOperation } from "../clients/library";
import { hashOf, isLog, receiptOf } from "../clients/receipt";
import type { AbiValue } from "../core/abi/coding";
import type { Ending, Log } from "../core/execution";
import { isPrefixedHex, toBytes } from "../core/hex";
import { readItem } from "./abi-item";
import { decodeLog } from "./decoded";

/** The events in which the EntryPoint logs an operation's revert data. */
export const REVERT_REASON_EVENTS: readonly string[] = ["UserOperationRevertReason", "PostOpRevertReason"].map(
  (name) => `event ${name}(bytes32 indexed userOpHash, address indexed sender, uint256 nonce, bytes revertReason)`,
);

export const PREFUND_TOO_LOW_EVENT =
  "event UserOperationPrefundTooLow(bytes32 indexed userOpHash, address indexed sender, uint256 nonce)";
/** Follows "failed". */
export const BECAUSE_OF_PREFUND = "because its prefund was too low for its gas (UserOperationPrefundTooLow)";

/** The logs that are one of the declared events, each with its arguments. */
export function findEvents(
  logs: readonly unknown[],
  declarations: readonly string[],
): { log: Log; values: AbiValue[] }[] {
  const events = declarations.map((declaration) => readItem(declaration));
  return logs.filter(isLog).flatMap((log) =>
    events.flatMap((event) => {
      const values = decodeLog(log, event)?.values;
      return values ? [{ log, values }] : [];
    }),
  );
}

/** The revert data, as hex, that the EntryPoint logged for the operation with this hash. */
export function loggedRevertData(logs: readonly unknown[], userOpHash: unknown): unknown {
  const logged = findEvents(logs, REVERT_REASON_EVENTS).find(({ values: [hash] }) => hash === hashOf(userOpHash));
  return logged?.values.at(-1);
}

export function hadPrefundTooLow(logs: readonly unknown[], userOpHash: unknown): boolean {
  return findEvents(logs, [PREFUND_TOO_LOW_EVENT]).some(({ values: [hash] }) => hash === hashOf(userOpHash));
}

export function endingOfUserOperation({ isSuccess, reason, userOpHash, logs, bundleReceipt }: UserOperation): Ending {
  if (isSuccess) return { status: "success" };
  // Some bundlers leave the reason out, or give "0x" or text, although the revert data was logged.
  const allLogs = [...logs, ...(receiptOf(bundleReceipt)?.logs ?? [])];
  const hex = isPrefixedHex(reason) && reason !== "0x" ? reason : (loggedRevertData(allLogs, userOpHash) ?? reason);
  const data = isPrefixedHex(hex) ? toBytes(hex) : undefined;
  if (!data?.length && hadPrefundTooLow(allLogs, userOpHash)) {
    return { status: "reverted", cause: `It failed ${BECAUSE_OF_PREFUND}, and has no revert data.` };
  }
  if (data) return { status: "reverted", data };
  return { status: "reverted", whyUnknown: "The receipt of the user operation has no revert data as its reason." };
}
