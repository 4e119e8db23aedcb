// Why an execution failed, where the client's error does not say.
import { findingsIn } from "../clients/error";
import { quantityOf } from "../clients/receipt";
import type { Failure, Receipt } from "../core/execution";
import type { Hex } from "../core/hex";
import { isObject, isRecord, type Members } from "../core/objects";
import { toQuantity } from "../core/word";
import { Misuse } from "../inputs/misuse";
import type { ChainNode } from "./node";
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

interface Sent {
  /** A halt uses all the gas. */
  readonly isSpent: boolean;
  /** The halt of an inner call that was given all it could have leaves a 64th at each level. */
  readonly isNearlySpent: boolean;
  /** Missing where the transaction is not the first of its block, and so ran on a state that no block has. */
  replay?(): Promise<Failure | undefined>;
}

async function fetchSent(
  node: ChainNode,
  hash: Hex,
  { blockNumber, gasUsed = 0n }: Receipt,
): Promise<Sent | undefined> {
  const answer = await node.attempt("eth_getTransactionByHash", hash);
  const transaction = "result" in answer && isRecord(answer.result) ? answer.result : {};
  const gas = quantityOf(transaction.gas);
  if (gas === undefined) return undefined;
  const spending = { isSpent: gasUsed === gas, isNearlySpent: gasUsed >= gas - gas / 8n };
  if (!blockNumber || quantityOf(transaction.transactionIndex) !== 0n) return spending;
  let replayed: Promise<Failure | undefined> | undefined;
  return { ...spending, replay: () => (replayed ??= failureOfCall(node, transaction, toQuantity(blockNumber - 1n))) };
}

/** Spares a trace, which for an endless loop has millions of steps. */
async function withoutTrace({ isSpent, isNearlySpent, replay }: Sent, known?: Failure): Promise<Failure | undefined> {
  if (known?.status === "halted") return isNearlySpent ? known : undefined;
  // Hardhat has the words of a revert for a bad jump or a stack fault too.
  if (known?.data) return isSpent ? { status: "halted", halt: "other" } : isNearlySpent ? undefined : known;
  const replayed = isSpent ? await replay?.() : undefined;
  return replayed?.status === "halted" ? replayed : undefined;
}

async function fromReplay(sent: Sent | undefined, isRevert: boolean): Promise<Failure> {
  if (!sent && !isRevert) throw new Misuse("the transaction failed, and the node gives neither it nor its trace");
  if (sent?.isSpent && !isRevert) return { status: "halted", halt: "unknown" };
  const replayed = await sent?.replay?.();
  return replayed?.status === "reverted" && replayed.data ? { ...replayed, isReplay: true } : { status: "reverted" };
}

/** `known` is what the client's error says, which has no bytes, or only "0x". */
export async function failureOfMined(node: ChainNode, hash: Hex, receipt: Receipt, known?: Failure): Promise<Failure> {
  const sent = await fetchSent(node, hash, receipt);
  const plain = sent && (await withoutTrace(sent, known));
  if (plain) return plain;

  const traced = await traceFailure(node, hash);
  const whole = [traced, known].find((failure) => failure?.status === "halted" || failure?.data);
  const failure = whole ?? (await fromReplay(sent, traced !== undefined));
  // A proxy passes the halt of its inner call on as a revert with no reason.
  const halt = sent?.isNearlySpent && failure.status === "reverted" && failure.data?.length === 0 && traced?.innerHalt;
  return halt ? { status: "halted", halt } : failure;
}
