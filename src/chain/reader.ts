// What the readers of an outcome share: the way back to its transaction and its node.
import type { Outcome } from "../../types/transactions";
import { contractOf } from "../clients";
import { rpcSenderOf } from "../clients/node";
import { isObject } from "../core/objects";
import { isMisuse, Misuse } from "../inputs/misuse";
import { describeFailure } from "../matchers/transaction/ending";
import { labelsOf, withLabels } from "../report/labels";
import { count } from "../report/text";
import { DEFAULT_TIMEOUT, type Result, withClient } from "./action";
import { findMined, type Mined } from "./block";
import { ChainNode, PASS_A_CLIENT } from "./node";

/** The key of the `Result` that an outcome was made from. An imported and a required copy of this package share it. */
export const RESULT: unique symbol = Symbol.for("eth-matchers.result");

export type OutcomeWithResult = Outcome & { readonly [RESULT]: Result };

/** Gives nothing for a value that is not an outcome. */
export function resultOfOutcome(value: unknown): Result | undefined {
  return isObject(value) && Object.hasOwn(value, RESULT) ? (value[RESULT] as Result) : undefined;
}

export function refuseSurplusArguments(args: readonly unknown[], most: number): void {
  if (args.length > most) throw new Misuse(`it takes ${count(most, "argument")}, but got ${args.length}`);
}

/** How the outcome failed. `given` are a reader's arguments, whose contracts decode the revert data. */
export function failureLines(outcome: Outcome, given: readonly unknown[] = []): string[] {
  const sources = given.flatMap((value) => contractOf(value) ?? []);
  return withLabels(labelsOf(outcome), () => describeFailure(outcome, sources));
}

/** `source` is what the reader needs from the node. */
export function refuseUserOperation(
  outcome: OutcomeWithResult,
  given: readonly unknown[],
  source: "balances" | "trace",
): void {
  if (!outcome[RESULT].isUserOperation) return;
  const wanted = source === "trace" ? "calls" : "changes";
  throw new Misuse(`the outcome is a user operation's, and the node has only the ${source} of its whole bundle`, [
    ...(outcome.status === "success" ? [] : failureLines(outcome, given)),
    `To read the bundle's ${wanted}, pass its receipt: outcomeOf(operation.receipt, { client }).`,
  ]);
}

/** Hardhat's error for a write that reverts has no provider, but a contract or a signer among `given` may have one. */
async function resultWithNode(result: Result, given: readonly unknown[]): Promise<Result> {
  const send = !result.node && result.hash && given.map(rpcSenderOf).find(Boolean);
  return send ? withClient(result, { node: new ChainNode(send, DEFAULT_TIMEOUT), timeout: DEFAULT_TIMEOUT }) : result;
}

async function minedOf(outcome: OutcomeWithResult, given: readonly unknown[]): Promise<Mined> {
  if (outcome.status === "returned") {
    throw new Misuse("nothing was mined", ["The action gave a value that is not a transaction."]);
  }
  const { node, hash, receipt } = await resultWithNode(outcome[RESULT], given);
  if (!hash && receipt) throw new Misuse("the receipt has no transaction hash");
  if (!hash) {
    throw new Misuse("nothing was mined, as far as the error tells", [
      "A call or an estimate is not mined, and some clients and nodes lose the hash of a transaction that reverts.",
    ]);
  }
  if (!node) throw new Misuse("the outcome has no client to ask the node with", [PASS_A_CLIENT]);
  return findMined(node, hash, receipt, labelsOf(outcome));
}

/**
 * Runs a reader on the outcome's mined transaction. `given` are the reader's contracts and accounts.
 * A rejection on a failed transaction starts with that failure, which the test may not expect.
 */
export async function readMined<Value>(
  outcome: OutcomeWithResult,
  given: readonly unknown[],
  read: (mined: Mined) => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await read(await minedOf(outcome, given));
  } catch (thrown) {
    if (!isMisuse(thrown) || outcome.status === "success" || outcome.status === "returned") throw thrown;
    const reasons = [...failureLines(outcome, given), `Besides, ${thrown.message}.`, ...thrown.reasons];
    throw new Misuse("the action failed", reasons);
  }
}
