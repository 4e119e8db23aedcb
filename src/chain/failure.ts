// Asks the node why an execution failed, when the client's error does not say.
import { findingsIn } from "../clients/error";
import { quantityOf } from "../clients/receipt";
import { type CalldataGas, calldataGasOf } from "../core/calldata-gas";
import { type Ending, type Failure, NO_BYTES, type Receipt } from "../core/execution";
import { type Hex, toBytes } from "../core/hex";
import { isObject, isRecord, type Members } from "../core/objects";
import { toQuantity } from "../core/word";
import { Misuse } from "../inputs/misuse";
import { type ChainNode, recordsIn } from "./node";
import { type Trace, traceFailure } from "./trace";

/** EIP-7702 refunds this much for each authorization by an account that already exists. */
const AUTHORIZATION_REFUND = 12_500n;

/** A failed transaction, and what its use of gas shows. */
interface FailedTransaction {
  readonly gasLimit: bigint;
  readonly gasUsed: bigint;
  readonly calldataGas: CalldataGas;
  /** A halt uses all the gas. A revert gives back what is left. */
  readonly usedAllGas: boolean;
  /** The most that EIP-7702 can have refunded. Unlike any other refund, this one survives a halt. */
  readonly maxRefund: bigint;
  /** True if the gas used may be the EIP-7623 floor for calldata, which is charged however little the execution uses. */
  readonly mayHavePaidFloor: boolean;
  /** Runs the transaction again as a call on the block before. Only a block's first transaction ran on that state. */
  replay?(): Promise<Failure | undefined>;
}

/**
 * A call keeps back 1/64 of its gas when it makes an inner call. So after an inner call halts, a little gas is left
 * for each level above it. One eighth covers eight levels.
 */
const isNearlyNoGas = (gasLeft: bigint, gasLimit: bigint): boolean => gasLeft <= gasLimit / 8n;

/** Whether the transaction may have used nearly all its gas, before any refund. */
const usedNearlyAllGas = ({ gasLimit, gasUsed, maxRefund }: FailedTransaction): boolean =>
  isNearlyNoGas(gasLimit - gasUsed - maxRefund, gasLimit);

const hasNoReason = (failure?: Failure): boolean => failure?.status === "reverted" && failure.data?.length === 0;

/** True for a revert with at least one byte of data. Such a revert cannot be a halt, so the node need not be asked. */
export function hasRevertData(ending: Ending | undefined): boolean {
  return ending?.status === "reverted" && Boolean(ending.data?.length);
}

function nonZeroQuantity(value: unknown): Hex | undefined {
  const quantity = quantityOf(value);
  return quantity ? toQuantity(quantity) : undefined;
}

/** Runs a node's transaction or a client's request as an `eth_call`. Gives nothing unless it reverts or halts. */
async function failureOfCall(node: ChainNode, call: Members, block: string): Promise<Failure | undefined> {
  const request = {
    from: call.from,
    to: call.to ?? undefined,
    data: call.input ?? call.data,
    gas: nonZeroQuantity(call.gas ?? call.gasLimit),
    value: nonZeroQuantity(call.value),
    accessList: call.accessList,
    // An EIP-7702 transaction may set the very code that it calls.
    authorizationList: call.authorizationList,
  };
  const answer = await node.attempt("eth_call", request, block);
  return "error" in answer ? findingsIn(answer.error).failure : undefined;
}

/** Makes a client's call again, to learn whether it reverted. */
export function repeatCall(node: ChainNode, call: unknown): Promise<Failure | undefined> | undefined {
  return isObject(call) && call.to ? failureOfCall(node, call, "latest") : undefined;
}

/** The transaction's fields, or none if the node does not give them. The trace may be enough without them. */
async function fetchFields(node: ChainNode, hash: Hex): Promise<Members> {
  try {
    const transaction = await node.askExisting("eth_getTransactionByHash", hash);
    return isRecord(transaction) ? transaction : {};
  } catch {
    return {};
  }
}

async function fetchFailed(node: ChainNode, hash: Hex, receipt: Receipt): Promise<FailedTransaction | undefined> {
  const { blockNumber, gasUsed = 0n } = receipt;
  const fields = await fetchFields(node, hash);
  const gasLimit = quantityOf(fields.gas);
  if (gasLimit === undefined) return undefined;
  const calldataGas = calldataGasOf(toBytes(fields.input) ?? NO_BYTES);
  const refund = AUTHORIZATION_REFUND * BigInt(recordsIn(fields.authorizationList).length);
  // No refund is more than a fifth of the gas (EIP-3529).
  const refundCap = gasLimit / 5n;
  const gasUse = {
    gasLimit,
    gasUsed,
    calldataGas,
    usedAllGas: gasUsed === gasLimit,
    maxRefund: refund < refundCap ? refund : refundCap,
    mayHavePaidFloor: gasUsed <= calldataGas.highestFloor,
  };
  if (!blockNumber || quantityOf(fields.transactionIndex) !== 0n) return gasUse;
  let replayed: Promise<Failure | undefined> | undefined;
  return { ...gasUse, replay: () => (replayed ??= failureOfCall(node, fields, toQuantity(blockNumber - 1n))) };
}

/** Settles the clear cases without a trace, which for an endless loop has millions of steps. */
async function failureFromGasUse(failed: FailedTransaction, reported?: Failure): Promise<Failure | undefined> {
  const { usedAllGas, mayHavePaidFloor } = failed;
  if (hasNoReason(reported) && !usedNearlyAllGas(failed)) return reported;
  if (mayHavePaidFloor) return undefined;

  if (reported?.status === "halted") return usedNearlyAllGas(failed) ? reported : undefined;
  if (!usedAllGas) return undefined;
  // Hardhat reports a bad jump or a stack error as a revert with no reason.
  if (hasNoReason(reported)) return { status: "halted", halt: "other" };
  const replayed = await failed.replay?.();
  return replayed?.status === "halted" ? replayed : undefined;
}

/** The last resort, when neither the trace nor the client's error has the revert data or the halt. */
async function failureFromReplay(failed: FailedTransaction | undefined, trace: Trace): Promise<Failure> {
  const { whyUnknown } = trace;
  const isTracedRevert = trace.failure?.status === "reverted";
  if (!failed && !isTracedRevert) {
    throw new Misuse("the transaction failed, and the node gives neither it nor its trace", [`${whyUnknown}`]);
  }
  const mayBeHalt = failed && !isTracedRevert && failed.gasUsed + failed.maxRefund >= failed.gasLimit;
  if (mayBeHalt && failed.usedAllGas && !failed.mayHavePaidFloor)
    return { status: "halted", halt: "unknown", whyUnknown };

  const replayed = await failed?.replay?.();
  if (replayed?.status === "reverted" && replayed.data) return { ...replayed, isReplay: true };
  if (!mayBeHalt) return { status: "reverted", whyUnknown };
  if (replayed?.status === "halted") return replayed;
  if (!failed.usedAllGas) {
    throw new Misuse("the transaction failed, and only a trace can tell whether it reverted or ran out of gas", [
      "It has little gas left, which may be only the EIP-7702 refund for its authorizations.",
      `${whyUnknown}`,
    ]);
  }
  const mayBeFloor = "The transaction used all its gas, which is either a halt or the EIP-7623 floor for its calldata.";
  return { status: "reverted", whyUnknown: `${whyUnknown} ${mayBeFloor}` };
}

/** Whether the execution itself used nearly all the gas. If the receipt shows only the floor, the trace must tell. */
function ranNearlyOutOfGas(failed: FailedTransaction, trace: Trace): boolean {
  const { gasLimit, gasUsed, calldataGas } = failed;
  if (gasUsed !== calldataGas.floor) return usedNearlyAllGas(failed);
  const executionGas = gasLimit - calldataGas.intrinsic;
  const gasUsedByInnerCall = trace.innerHaltGas ?? executionGas;
  const gasLeft = trace.gasLeft ?? executionGas - gasUsedByInnerCall;
  return isNearlyNoGas(gasLeft, executionGas);
}

/** `reported` is what the client's error says: a halt, or a revert whose data is missing or empty. */
export async function failureOfMined(
  node: ChainNode,
  hash: Hex,
  receipt: Receipt,
  reported?: Failure,
): Promise<Failure> {
  const failed = await fetchFailed(node, hash, receipt);
  const fromGasUse = failed && (await failureFromGasUse(failed, reported));
  if (fromGasUse) return fromGasUse;

  const trace = await traceFailure(node, hash);
  // Hardhat's error names an out-of-gas. A halt that it calls a revert with no reason is a bad jump or a stack error.
  if (trace.failure?.status === "halted" && hasNoReason(reported)) return { status: "halted", halt: "other" };
  const complete = [trace.failure, reported].find((failure) => failure?.status === "halted" || failure?.data);
  const failure = complete ?? (await failureFromReplay(failed, trace));

  // A proxy turns the halt of its inner call into a revert with no reason.
  if (hasNoReason(failure) && trace.innerHalt && failed && ranNearlyOutOfGas(failed, trace)) {
    return { status: "halted", halt: trace.innerHalt };
  }
  return failure;
}
