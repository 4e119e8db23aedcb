// Why an execution failed, where the client's error does not say.
import { findingsIn } from "../clients/error";
import { quantityOf } from "../clients/receipt";
import type { Failure, Receipt } from "../core/execution";
import type { Hex } from "../core/hex";
import { isObject, type Members } from "../core/objects";
import { toQuantity } from "../core/word";
import { type ChainNode, nonsense } from "./node";
import { traceFailure } from "./trace";

/** Makes a call, which is a node's transaction or a client's request, and tells how it fails if it does. */
async function failureOfCall(node: ChainNode, call: Members, block: string): Promise<Failure | undefined> {
  const [gas, value] = [call.gas ?? call.gasLimit, call.value].map(quantityOf).map((part) => part && toQuantity(part));
  const { from, to, accessList } = call;
  const request = {
    from,
    to: to ?? undefined,
    data: call.input ?? call.data,
    gas: gas || undefined,
    value: value || undefined,
    accessList,
  };
  const answer = await node.attempt("eth_call", request, block);
  return "error" in answer ? findingsIn(answer.error).failure : undefined;
}

/** Makes a client's call again, to learn whether it was a revert. */
export function repeatCall(node: ChainNode, call: unknown): Promise<Failure | undefined> | undefined {
  return isObject(call) && call.to ? failureOfCall(node, call, "latest") : undefined;
}

export async function failureOfMined(node: ChainNode, hash: Hex, { blockNumber, gasUsed }: Receipt): Promise<Failure> {
  const traced = await traceFailure(node, hash);
  if (traced && (traced.status === "halted" || traced.data)) return traced;

  const transaction = await node.askObject("eth_getTransactionByHash", hash);
  const gas = quantityOf(transaction.gas);
  if (gas === undefined) throw nonsense("eth_getTransactionByHash", transaction, "a transaction");
  // Only the first transaction of a block ran on the state of the block before.
  const isReplayable = blockNumber !== undefined && quantityOf(transaction.transactionIndex) === 0n;
  const replayed = isReplayable ? await failureOfCall(node, transaction, toQuantity(blockNumber - 1n)) : undefined;
  if (!traced && gasUsed === gas)
    return replayed?.status === "halted" ? replayed : { status: "halted", halt: "unknown" };
  return replayed?.status === "reverted" && replayed.data ? { ...replayed, isReplay: true } : { status: "reverted" };
}
